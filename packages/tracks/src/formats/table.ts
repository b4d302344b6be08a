import type { Draft } from '../draft.js';
import type { Row } from '../rows.js';
import { FIELDS, fieldName, readRecords, type TrackRecord } from './records.js';

/** The header of IBTrACS, or of any table with a time and a position. */
export function isTable({ cells }: Row): boolean {
  const names = cells.map(fieldName);
  return [[...FIELDS.time, 'day'], FIELDS.latitude, FIELDS.longitude].every((wanted) =>
    wanted.some((name) => names.includes(name)),
  );
}

/** Columns are found by name, so a file with fewer of them, or in another order, reads too. */
export function readTable(rows: Iterable<Row>): Draft[] {
  const records: TrackRecord[] = [];
  let header: { columns: Map<string, number>; width: number } | undefined;
  for (const row of rows) {
    const { line, cells } = row;
    if (!/\d/.test(cells[header?.columns.get('lat') ?? -1] ?? '') && isTable(row)) {
      header = {
        columns: new Map(cells.map((cell, i): [string, number] => [fieldName(cell), i]).reverse()),
        width: cells.length,
      };
    } else if (header) {
      const { columns, width } = header;
      const get = (name: string): string | undefined => cells[columns.get(name) ?? -1];
      // IBTrACS has a row of units, and spurs where two storms merge.
      if (/^degrees/i.test(get('lat') ?? '') || /spur/i.test(get('tracktype') ?? '')) continue;
      records.push({ where: `line ${line}`, get, isRagged: cells.slice(width).some(Boolean) });
    }
  }
  return readRecords(records);
}
