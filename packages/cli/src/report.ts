import type { Progress } from '@xvad/pipeline';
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

/** Draws a bar on a terminal, and nothing in a log. */
export function progressBar(doing: string): (progress: Progress) => void {
  const startMs = Date.now();
  return ({ done, total, share }) => {
    if (!process.stderr.isTTY || (total < 2 && share === 0)) return;
    const count = total > 1 ? `${done} of ${total}` : `${Math.round(100 * share)}%`;
    const left = share > 0 ? `, ${Math.ceil(((Date.now() - startMs) * (1 / share - 1)) / 1000)} s left` : '';
    const bar = `${doing} [${'#'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '-')}] ${count}${left}`;
    process.stderr.write(CLEAR_LINE + (done < total ? bar : ''));
  };
}
