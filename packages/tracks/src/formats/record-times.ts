import { isMissing } from '../fields.js';
import { dayOrderOf, isMidnight, readClock, readTime } from '../times.js';
import { fromZone, splitZone } from '../zones.js';
import { longitudeOf } from './advisory.js';
import { FIELDS, firstOf, type TrackRecord } from './columns.js';

const CLOCK_ALONE = /^\d\d?:(?!.*\d{4})|^0\.\d+$|^(?!.*\d{5})[\d apmzutc]{1,11}$/i;
const HAS_HOURS = /:|\d [AP]M|\dT\d|\d{9}|^\d{5}[.,]/i;
/** It names its zone, or counts from 1970. */
const HAS_ZONE = /(Z|UTC|GMT|:\d\d\s*[+-]\d\d(:?\d\d)?|^\d{9,})$/i;

/** A record's time as it is written. */
interface TimeCells {
  date?: string;
  /** A time of day that stands apart. */
  clock?: string;
  /** The names of their columns, joined. */
  columns: string;
  /** The zone that they or their columns name. */
  zone?: string;
}

/** A data frame with one value missing writes a column of whole numbers as 600.0. */
function cellOf(record: TrackRecord, name = ''): string | undefined {
  const value = record.get(name);
  return isMissing(value) ? undefined : splitZone(String(value)).rest.replace(/^(\d+)\.0$/, '$1');
}

function timeCellsOf(record: TrackRecord): TimeCells {
  const text = (name: string): string => cellOf(record, name) ?? '';
  // A column named for a time can hold either a whole one or a time of day.
  const isClock = (name: string): boolean => FIELDS.clock.includes(name) && CLOCK_ALONE.test(text(name));
  const clock = FIELDS.clock.find((name) => text(name) && (!/time/.test(name) || isClock(name)));
  const dates = FIELDS.time.filter((name) =>
    name === 'utc' ? /\d{4}.{4}/.test(text(name)) : text(name) && !isClock(name),
  );
  const whole = (clock ? undefined : dates.find((name) => HAS_HOURS.test(text(name)))) ?? dates.at(0);
  const parts = text('day') ? ['year', 'month', 'day'].map(text).join('-') : undefined;
  const used = (/isotime|dtg/.test(whole ?? '') ? [whole] : [clock, whole]).filter((name) => name !== undefined);
  const zone = [...used.map((name) => splitZone(String(record.get(name))).zone), ...used.map(record.zoneOf)].find(
    Boolean,
  );
  return { date: cellOf(record, whole) ?? parts, clock: cellOf(record, clock), columns: `${whole} ${clock}`, zone };
}

/** From the season or an identifier, for a date that a spreadsheet has cut to two digits of its year. */
function yearNear(record: TrackRecord): number | undefined {
  const hint = String(firstOf(record, ['season', 'year', ...FIELDS.id]));
  return Number(/^(?:[a-z]{2}\d\d)?((?:18|19|20)\d\d)(?:$|\d{3}[ns])/i.exec(hint)?.[1]) || undefined;
}

/** The zone of a record's clock: that of its cells, of their columns' names, or of a column of zones. */
function zoneOf(record: TrackRecord, { date = '', clock = '', columns, zone }: TimeCells): string {
  if (HAS_ZONE.test(date) || HAS_ZONE.test(clock)) return 'UTC';
  const listed = /utc|isotime|dtg/.test(columns) ? undefined : firstOf(record, ['timezone', 'tz', 'utcoffset']);
  // A header that says only "local" leaves it to that column.
  return String((zone && !/^l/i.test(zone) ? zone : (listed ?? zone)) ?? 'UTC').replace(/^(?=\d)/, '+');
}

/** Reads each record's time, by what only the whole of a column can settle. */
export function timeReader(records: readonly TrackRecord[]): (record: TrackRecord) => number {
  const all = records.map(timeCellsOf);
  const order = dayOrderOf(all.map(({ date }) => date));
  const count = (pattern: RegExp): number => all.filter(({ clock = '' }) => pattern.test(clock)).length;
  // A spreadsheet drops the zeros of 0015, which then looks like an hour.
  const isHhmmColumn = count(/^(?!0+$)\d{3,4}$/) >= count(/^(?!0+$)\d\d?$/);
  // A GIS program writes plain dates as midnights. Beside true times, an hour is likely to be local.
  const holdsDates = all.every(({ date, clock }) => {
    try {
      return !clock || isMidnight(readTime(date, order));
    } catch {
      // Its own row will say so.
      return true;
    }
  });
  const clockMillis = (record: TrackRecord, { date = '', clock, columns }: TimeCells): number => {
    const dateMillis = readTime(date, order, yearNear(record));
    const isDate = !HAS_HOURS.test(date) || (holdsDates && !/isotime|dtg/.test(columns));
    if (!clock || !isDate || !isMidnight(dateMillis)) return dateMillis;
    const isHhmm = /^\d+$/.test(clock) && (isHhmmColumn || /hhmm/.test(columns));
    const minutes = /^\d\d?$/.test(clock) ? firstOf(record, ['minute', 'minutes', 'min']) : undefined;
    return dateMillis + readClock(clock, minutes, isHhmm && minutes === undefined);
  };
  return (record) => {
    const cells = timeCellsOf(record);
    return fromZone(clockMillis(record, cells), zoneOf(record, cells), longitudeOf(record));
  };
}
