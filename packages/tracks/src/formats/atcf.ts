import type { Track } from '@xvad/core';
import { badValue, stormName, toPoint } from '../fields.js';
import { at, isHeading, type Row } from '../rows.js';

/** Storm numbers are used again each season, so a break this long starts a new storm. */
const NEW_STORM_MS = 60 * 86_400_000;

export function isAtcf({ cells }: Row): boolean {
  return /^[a-z]{2}$/i.test(cells[0]) && /^\d\d?$/.test(cells[1] ?? '') && /^[a-z][a-z\d]+$/i.test(cells[4] ?? '');
}

function fromTenths(what: string, cell: string | undefined): string {
  if (!cell || !/^\d{1,4}[nsew]$/i.test(cell))
    throw badValue(what, cell, 'tenths of a degree and a hemisphere, like 278N');
  return `${Number(cell.slice(0, -1)) / 10}${cell.slice(-1)}`;
}

/** An ATCF b-deck. It repeats a time for each wind threshold; those rows are merged later. */
export function readAtcf(rows: Iterable<Row>): Track[] {
  const tracks: Track[] = [];
  const current = new Map<string, Track>();
  for (const row of rows) {
    if (tracks.length === 0 && isHeading(row)) continue;
    at(`line ${row.line}`, () => {
      const { cells } = row;
      const [basin, number, hour, minutes, technique] = cells;
      if (!isAtcf(row) || cells.length < 10)
        throw badValue('row', cells.join(', '), 'like AL, 09, 2017082600, , BEST, 0, 278N, 968W, 115, 941');
      if (technique.toUpperCase() !== 'BEST')
        throw badValue('technique', technique, 'BEST, as in a b-deck; forecasts are not used');
      if (!/^\d{10}$/.test(hour)) throw badValue('time', hour, 'ten digits, like 2017082600');
      // A lost column would shift the radius of maximum wind without a sign.
      if (/^-?\d/.test(cells[10] ?? '')) throw badValue('storm type', cells[10], 'letters, like HU, in column 11');
      const point = toPoint({
        time: `${hour}${minutes.padStart(2, '0')}`,
        latitude: fromTenths('latitude', cells[6]),
        longitude: fromTenths('longitude', cells[7]),
        windKt: cells[8],
        pressureHpa: cells[9],
        maxWindRadiusNmi: cells[19],
      });
      const key = `${basin.toUpperCase()}${number.padStart(2, '0')}`;
      let track = current.get(key);
      if (!track || Math.abs(Date.parse(point.time) - Date.parse(track.points[0].time)) > NEW_STORM_MS) {
        track = { id: `${key}${hour.slice(0, 4)}`, points: [] };
        current.set(key, track);
        tracks.push(track);
      }
      // A storm is named only once it has grown, so the latest row has its name.
      if (track.points.every(({ time }) => time <= point.time)) track.name = stormName(cells[27]) ?? track.name;
      track.points.push(point);
    });
  }
  return tracks;
}
