import type { XvadError } from '@xvad/core';
import type { Progress } from '@xvad/pipeline';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;
/** Text from a file must not be able to steer a terminal or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

/** One line on standard error. */
export function report(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ''}xvad: ${printable(message)}\n`);
}

export function warn(message: string): void {
  report(`warning: ${message}`);
}

/** Draws a bar on a terminal, and nothing in a log. */
export function progressBar(doing: string): (progress: Progress) => void {
  const startMillis = Date.now();
  return ({ done, total, share }) => {
    if (!process.stderr.isTTY || (total < 2 && share === 0)) return;
    const count = total > 1 ? `${done} of ${total}` : `${Math.round(100 * share)}%`;
    const left = share > 0 ? `, ${Math.ceil(((Date.now() - startMillis) * (1 / share - 1)) / 1000)} s left` : '';
    const bar = `${doing} [${'#'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '-')}] ${count}${left}`;
    process.stderr.write(CLEAR_LINE + (done < total ? bar : ''));
  };
}

/** A folder of Level III products can hold thousands that are not velocity. */
const MAX_SKIPS_LISTED = 5;

/** Tells of the inputs that cannot be used. One that only came along in a folder or an archive is no failure. */
export class Troubles {
  failures = 0;
  private skipped = 0;
  private readonly told = new Set<string>();

  readonly onError = ({ message, incidental }: XvadError): void => {
    this.told.add(message);
    if (!incidental) this.failures++;
    if (!incidental || ++this.skipped <= MAX_SKIPS_LISTED) report(incidental ? `skipped ${message}` : message);
  };

  get count(): number {
    return this.told.size;
  }

  wasTold(error: unknown): boolean {
    return error instanceof Error && this.told.has(error.message);
  }

  finish(): void {
    if (this.skipped > MAX_SKIPS_LISTED)
      report(`skipped ${this.skipped - MAX_SKIPS_LISTED} more files with no velocity`);
  }
}
