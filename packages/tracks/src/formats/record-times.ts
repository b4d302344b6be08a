import { badValue, isMissing } from '../fields.js';
import { dayOrderOf, isMidnight, readClock, readTime } from '../times.js';
import { FIELDS, firstOf, type TrackRecord } from './columns.js';

const CLOCK_ALONE = /^\d\d?:|^(?!.*\d{5})[\d apmzutc]{1,11}$/i;
const HAS_HOURS = /:|\dT\d|\d{9}|^\d{5}[.,]/i;
/** It names its zone, or counts from 1970. */
const HAS_ZONE = /(Z|UTC|GMT|:\d\d\s*[+-]\d\d(:?\d\d)?|^\d{9,})$/i;
const UTC_ZONE = /^(z|(etc\/)?(utc|gmt)?[-+0:.]*)$/i;

/** A record's time as it is written. */
interface TimeCells {
  date?: string;
  /** A time of day that stands apart. */
  clock?: string;
  /** The names of their columns, joined. */
  columns: string;
}

/** A data frame with one value missing writes a column of whole numbers as 600.0. */
function cellOf(record: TrackRecord, name = ''): string | undefined {
  const value = record.get(name);
  return isMissing(value) ? undefined : String(value).replace(/^(\d+)\.0$/, '$1');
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
  return { date: cellOf(record, whole) ?? parts, clock: cellOf(record, clock), columns: `${whole} ${clock}` };
}

/** From the season or an identifier, for a date that a spreadsheet has cut to two digits of its year. */
function yearNear(record: TrackRecord): number | undefined {
  const hint = String(firstOf(record, ['season', 'year', ...FIELDS.id]));
  return Number(/^(?:[a-z]{2}\d\d)?((?:18|19|20)\d\d)(?:$|\d{3}[ns])/i.exec(hint)?.[1]) || undefined;
}

function checkZone(record: TrackRecord, { date = '', clock = '', columns }: TimeCells): void {
  const zone = firstOf(record, ['timezone', 'tz', 'utcoffset']);
  const isSaid = /utc|isotime|dtg/.test(columns) || HAS_ZONE.test(date) || HAS_ZONE.test(clock);
  if (zone !== undefined && !isSaid && !UTC_ZONE.test(String(zone)))
    throw badValue('time zone', zone, 'UTC, with the times converted');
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
  return (record) => {
    const cells = timeCellsOf(record);
    const { date = '', clock, columns } = cells;
    checkZone(record, cells);
    const dateMillis = readTime(date, order, yearNear(record));
    const isDate = !HAS_HOURS.test(date) || (holdsDates && !/isotime|dtg/.test(columns));
    if (!clock || !isDate || !isMidnight(dateMillis)) return dateMillis;
    const isHhmm = /^\d+$/.test(clock) && (isHhmmColumn || /hhmm/.test(columns));
    const minutes = /^\d\d?$/.test(clock) ? firstOf(record, ['minute', 'minutes', 'min']) : undefined;
    return dateMillis + readClock(clock, minutes, isHhmm && minutes === undefined);
  };
}
