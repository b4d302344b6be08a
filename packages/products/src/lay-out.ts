import { printable } from './words.js';

export interface Column {
  /** Lines above the cells. */
  head: string[];
  cells: string[];
  alignLeft?: boolean;
}

export function layOut(columns: Column[]): string[] {
  const padded = columns.map(({ head, cells, alignLeft }) => {
    const lines = [...head, ...cells];
    const width = Math.max(...lines.map((line) => line.length));
    return lines.map((line) => (alignLeft ? line.padEnd(width) : line.padStart(width)));
  });
  return padded[0].map((_, row) =>
    padded
      .map((lines) => lines[row])
      .join('  ')
      .trimEnd(),
  );
}

export function toText(lines: string[]): string {
  return `${lines.map(printable).join('\n')}\n`;
}
