import { isMissing } from '../fields.js';

/** Beside a column in UTC, one without the word is likely to be local. */
function utcFirst(...names: string[]): string[] {
  return [...names.map((name) => `${name}utc`), ...names];
}

/** The names that IBTrACS, the Hurricane Center's GIS files and people give to each field, the likeliest first. */
export const FIELDS = {
  time: ['isotime', 'dtg', 'utc', 'utctime', ...utcFirst('datetime', 'timestamp', 'validtime', 'time', 'date')],
  clock: ['utctime', ...utcFirst('hhmm', 'hour', 'hr', 'time')],
  latitude: ['lat', 'latitude', 'latdeg', 'latn', 'latituden', 'y'],
  longitude: ['lon', 'longitude', 'long', 'lng', 'londeg', 'lone', 'longitudee', 'x'],
  westLongitude: ['lonw', 'longitudew'],
  id: ['stormid', 'sid', 'atcfid'],
  name: ['stormname', 'name', 'storm'],
  wind: ['maxwindkt', 'windkt', 'usawind', 'wmowind'],
  pressure: ['pressurehpa', 'usapres', 'wmopres', 'mslp'],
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
  /** It has more or fewer cells than there are columns. */
  isRagged?: boolean;
}

export function fieldName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

export function firstOf(record: TrackRecord, names: readonly string[]): unknown {
  for (const name of names) if (!isMissing(record.get(name))) return record.get(name);
  return undefined;
}
