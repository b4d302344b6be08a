import { leastBy, naming } from '@xvad/core/internal';
import { dsvFormat } from 'd3-dsv';
import { checkRowCount } from './fields.js';

export interface Row {
  line: number;
  cells: string[];
  /** The file ends in this line, with no line break. */
  isUnended?: boolean;
}

/** With the empty ones, which stand for the rows that were sifted out of a large file. */
const MAX_LINES = 2 ** 23;
/** Enough lines to get past a title and reach the data. */
export const PROBE_LINES = 50;

/** The delimiter that a spreadsheet chose: the commonest outside quotes. Beside another, a comma between digits is a decimal one. */
export function delimiterOf(lines: readonly string[]): string {
  const sample = lines
    .filter((line) => line.trim())
    .slice(0, PROBE_LINES)
    .map((line) => line.replace(/"[^"]*"/g, ''));
  const count = (candidate: string): number => sample.join('\n').split(candidate).length - 1;
  const other = leastBy([';', '\t', '|'], (candidate) => -count(candidate)) ?? ';';
  return count(other) >= count(',') / 2 && count(other) > 0 ? other : ',';
}

/** Delimited text, with the delimiter that spreadsheets chose. Blank lines and `#` comments are passed over. */
export function splitRows(text: string): () => Generator<Row> {
  const lines = text.split(/\r\n|\n|\r/, MAX_LINES);
  checkRowCount(lines.reduce((count, line) => count + Number(line !== ''), lines.length < MAX_LINES ? 0 : Infinity));
  const { parseRows } = dsvFormat(delimiterOf(lines));
  return function* rows() {
    for (const [i, line] of lines.entries()) {
      if (line === '') continue;
      const cells = (parseRows(line.trimStart().startsWith('"') ? line.trimStart() : line)[0] ?? []).map((cell) =>
        cell
          .replaceAll('\x1a', '')
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .trim(),
      );
      if (cells.some(Boolean) && !cells[0].startsWith('#'))
        yield { line: i + 1, cells, isUnended: i === lines.length - 1 };
    }
  };
}

/** Words above the data: a title or column names. A damaged first row of data is not one. */
export function isHeading({ cells }: Row): boolean {
  return cells.filter((cell) => /^-?[\d.,]+[nsew]?$/i.test(cell)).length < 3;
}

/** Runs `read`, and puts `place` in front of any complaint. */
export function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw naming(place, error);
  }
}
