import { printable } from '@xvad/products/internal';

/** One line on standard error. */
export function report(message: string): void {
  process.stderr.write(`xvad: ${printable(message)}\n`);
}

export function warn(source: string, warnings: Iterable<string>): void {
  for (const warning of new Set(warnings)) report(`warning: ${source}: ${warning}`);
}
