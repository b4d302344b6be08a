import { type Track, XvadError } from '@xvad/core';
import { badValue, stormName, toPoint } from '../fields.js';
import { at, isHeading, type Row } from '../rows.js';

const STORM_ID = /^[a-z]{2}\d{6}$/i;
/** Up to the last wind radius. The radius of maximum wind came later, in one more column. */
const MIN_CELLS = 20;

export function isHurdat2({ cells }: Row): boolean {
  return STORM_ID.test(cells[0]) && /^\d+$/.test(cells[2] ?? '');
}

/** The National Hurricane Center's best tracks: a header row for each storm, then its positions. */
export function readHurdat2(rows: Iterable<Row>): Track[] {
  const tracks: Track[] = [];
  let statedRows = 0;
  let times = new Set<string>();
  for (const row of rows) {
    const { cells } = row;
    const track = tracks.at(-1);
    if (isHurdat2(row)) {
      tracks.push({ id: cells[0].toUpperCase(), name: stormName(cells[1]), points: [] });
      statedRows = Number(cells[2]);
      times = new Set();
    } else if (track || !isHeading(row)) {
      at(`line ${row.line}`, () => {
        if (cells.length < MIN_CELLS)
          throw badValue('row', cells.join(', '), `a storm’s header, or ${MIN_CELLS} or more values`);
        const [date, clock, , , latitude, longitude, windKt, pressureHpa] = cells;
        if (!/^\d{1,4}$/.test(clock)) throw badValue('time of day', clock, 'like 0600');
        if (!/[ns]$/i.test(latitude) || !/[ew]$/i.test(longitude))
          throw badValue('position', `${latitude} ${longitude}`, 'like 28.0N, 96.9W');
        const time = `${date} ${clock.padStart(4, '0')}`;
        // Without this, a lost header would splice two storms into one.
        if (!track || times.add(time).size > statedRows) {
          throw new XvadError('corrupt-input', 'no storm’s header counts this row; mend the header above it');
        }
        track.points.push(toPoint({ time, latitude, longitude, windKt, pressureHpa, maxWindRadiusNmi: cells[20] }));
      });
    }
  }
  return tracks;
}
