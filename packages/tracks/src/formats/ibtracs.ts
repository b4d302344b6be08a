import type { Track } from '@xvad/core';
import { badValue, stormName, toPoint } from '../fields.js';
import { at, type Row } from '../rows.js';

const REQUIRED = ['SID', 'ISO_TIME', 'LAT', 'LON'];

function columnNames({ cells }: Row): string[] {
  return cells.map((cell) => cell.toUpperCase().replace(/[\s-]+/g, '_'));
}

export function isIbtracs(row: Row): boolean {
  const names = columnNames(row);
  return REQUIRED.every((name) => names.includes(name));
}

/** NOAA NCEI's global best tracks. Columns are found by name, so a file with fewer of them reads too. */
export function readIbtracs(rows: Iterable<Row>): Track[] {
  const tracks = new Map<string, Track>();
  let columns: Map<string, number> | undefined;
  for (const row of rows) {
    const cell = (name: string): string => row.cells[columns?.get(name) ?? -1] ?? '';
    if ((!columns || /^sid$/i.test(cell('SID'))) && isIbtracs(row))
      columns = new Map(columnNames(row).map((name, i) => [name, i]));
    else if (columns && !/^degrees/i.test(cell('LAT')) && !/spur/i.test(cell('TRACK_TYPE'))) {
      at(`line ${row.line}`, () => {
        const ibtracsId = cell('SID').toUpperCase();
        if (!ibtracsId) throw badValue('SID', '', 'the storm’s identifier');
        const point = toPoint({
          time: cell('ISO_TIME'),
          latitude: cell('LAT'),
          longitude: cell('LON'),
          windKt: cell('USA_WIND') || cell('WMO_WIND'),
          pressureHpa: cell('USA_PRES') || cell('WMO_PRES'),
          maxWindRadiusNmi: cell('USA_RMW'),
        });
        const track = tracks.get(ibtracsId) ?? { id: ibtracsId, ibtracsId, name: stormName(cell('NAME')), points: [] };
        if (track.id === ibtracsId) track.id = cell('USA_ATCF_ID').toUpperCase() || ibtracsId;
        track.points.push(point);
        tracks.set(ibtracsId, track);
      });
    }
  }
  return [...tracks.values()];
}
