import { isMissing } from '../fields.js';
import { isUtc, splitZone } from '../zones.js';

/** Beside a column in UTC, one without the word is likely to be local. */
function utcFirst(...names: string[]): string[] {
  return [...names.map((name) => `${name}utc`), ...names];
}

/** The names that IBTrACS, the Hurricane Center's GIS files and people give to each field, the likeliest first. */
export const FIELDS = {
  time: [
    'isotime',
    'atcfdtg',
    'dtg',
    'utc',
    'utctime',
    ...utcFirst('datetime', 'timestamp', 'validtime', 'time', 'date'),
  ],
  clock: ['utctime', ...utcFirst('hhmm', 'hour', 'hr', 'time')],
  id: ['stormid', 'sid', 'atcfid'],
  name: ['stormname', 'name', 'storm'],
  wind: ['maxwindkt', 'windkt', 'usawind', 'wmowind'],
  pressure: ['pressurehpa', 'usapres', 'wmopres', 'mslp', 'minsealevelpres'],
  radius: ['maxwindradiusnmi', 'usarmw'],
  /** These can hold words, such as a category, and then say nothing. A bare "wind" does not give its unit. */
  looseWind: ['intensity', 'vmaxkt', 'windspeedkt'],
  loosePressure: ['pressure', 'pressuremb', 'minimumpressure'],
};

/** A row of a table, or a GeoJSON point. */
export interface TrackRecord {
  where: string;
  /** By a name in lower case, with only its letters and digits. */
  get(name: string): unknown;
  /** Its latitude and longitude, as they are written. */
  position: unknown[];
  /** The zone that the name of a column of times gives. */
  zoneOf(name: string): string | undefined;
  /** It has more or fewer cells than there are columns. */
  isRagged?: boolean;
}

function squeezed(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** A column's name, without the zone that one of times can have in it. `Time (Z)` is `timeutc`. */
export function fieldOf(head: string): { name: string; zone?: string } {
  const { rest, zone } = splitZone(head.replace(/(?<=[a-z])\/(?=time)/i, ' '), true);
  const name = squeezed(rest);
  if (!zone || ![...FIELDS.time, ...FIELDS.clock].includes(name)) return { name: squeezed(head) };
  return isUtc(zone) ? { name: `${name}utc` } : { name, zone };
}

export function fieldName(head: string): string {
  return fieldOf(head).name;
}

/** Finds values by the names of their columns. Of two with one name, the first stands. */
export function fieldsOf(
  heads: readonly string[],
): (values: readonly unknown[]) => Pick<TrackRecord, 'get' | 'zoneOf'> {
  const fields = new Map(
    heads
      .map((head, index) => ({ ...fieldOf(head), index }))
      .reverse()
      .map((field) => [field.name, field]),
  );
  // With one date and two clocks, the date is that of the first.
  const [local, utc] = [fields.get('time'), fields.get('timeutc')];
  if (local?.zone && utc && local.index < utc.index && !fields.has('dateutc')) fields.delete('timeutc');
  const zoneOf = (name: string): string | undefined => fields.get(name)?.zone;
  return (values) => ({ get: (name) => values[fields.get(name)?.index ?? -1], zoneOf });
}

export function firstOf(record: TrackRecord, names: readonly string[]): unknown {
  for (const name of names) if (!isMissing(record.get(name))) return record.get(name);
  return undefined;
}
