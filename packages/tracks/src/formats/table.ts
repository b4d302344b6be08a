import { XvadError } from '@xvad/core';
import type { Draft } from '../draft.js';
import type { Row } from '../rows.js';
import { FIELDS, fieldName, type TrackRecord } from './columns.js';
import { readRecords } from './records.js';

const NEEDED = {
  time: [...FIELDS.time, 'day'],
  latitude: FIELDS.latitude,
  longitude: [...FIELDS.longitude, ...FIELDS.westLongitude],
};

/** What this row would lack as a header. */
export function missingColumns({ cells }: Row): string[] {
  const names = cells.map(fieldName);
  return Object.entries(NEEDED).flatMap(([field, wanted]) =>
    wanted.some((name) => names.includes(name)) ? [] : field,
  );
}

/** The header of IBTrACS, or of any table with a time and a position. */
export function isTable(row: Row): boolean {
  return missingColumns(row).length === 0;
}

interface TableRecord extends TrackRecord {
  /** The cell under the header's last name, if the row reaches it. */
  lastCell?: string;
  isUnended?: boolean;
}

/**
 * Some programs leave out a row's empty last cells, so a short row is not always a fault. It is one if it is rare, and
 * either the file breaks off in it or all the others are full.
 */
function markShortRows(records: TableRecord[]): void {
  const short = records.filter(({ lastCell }) => lastCell === undefined);
  if (short.length === records.length || short.length > Math.max(1, records.length / 10)) return;
  const areFull = records.every(({ lastCell }) => lastCell !== '');
  for (const record of short) record.isRagged = areFull || (short.length === 1 && record.isUnended);
}

/** Columns are found by name, so a file with fewer of them, or in another order, reads too. */
export function readTable(rows: Iterable<Row>): Draft[] {
  const records: TableRecord[] = [];
  let header: { columns: Map<string, number>; width: number; lastName: number } | undefined;
  for (const row of rows) {
    const { line, cells, isUnended } = row;
    if (!/\d/.test(cells[header?.columns.get('lat') ?? -1] ?? '') && isTable(row)) {
      header = {
        columns: new Map(cells.map((cell, i): [string, number] => [fieldName(cell), i]).reverse()),
        width: cells.length,
        lastName: cells.findLastIndex(Boolean),
      };
      // Its positions are the radar's.
      if (header.columns.has('rmskt'))
        throw new XvadError('wrong-format', 'this is a table of XVAD’s winds, not a storm track');
    } else if (header) {
      const { columns, width, lastName } = header;
      const get = (name: string): string | undefined => cells[columns.get(name) ?? -1];
      // IBTrACS has a row of units, and spurs where two storms merge.
      if (/^degrees/i.test(get('lat') ?? '') || /spur/i.test(get('tracktype') ?? '')) continue;
      records.push({
        where: `line ${line}`,
        get,
        isRagged: cells.slice(width).some(Boolean),
        lastCell: cells[lastName],
        isUnended,
      });
    }
  }
  markShortRows(records);
  return readRecords(records);
}
