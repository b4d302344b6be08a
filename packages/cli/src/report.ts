import { printable } from '@xvad/products/internal';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;

/** One line on standard error. */
export function report(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}xvad: ${printable(message)}\n`);
}

export function warn(source: string, warnings: Iterable<string>): void {
  for (const warning of new Set(warnings)) report(`warning: ${source}: ${warning}`);
}

/** Draws a bar on a terminal, and nothing in a log. Call the result once for each item done. */
export function progressBar(doing: string, total: number): () => void {
  if (total < 2 || !process.stderr.isTTY) return () => undefined;
  const startMs = Date.now();
  let done = -1;
  const advance = (): void => {
    const filled = Math.round((BAR_WIDTH * ++done) / total);
    const left = done > 0 ? `, ${Math.ceil((((Date.now() - startMs) / done) * (total - done)) / 1000)} s left` : '';
    const bar = `${doing} [${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${done} of ${total}${left}`;
    process.stderr.write(CLEAR_LINE + (done < total ? bar : ''));
  };
  advance();
  return advance;
}
