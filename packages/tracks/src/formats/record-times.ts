import { badValue, isMissing } from '../fields.js';
import { dayOrderOf, isMidnight, readClock, readTime } from '../times.js';
import { FIELDS, firstOf, type TrackRecord } from './columns.js';

/** A column with more than this share of its times at midnight holds dates. */
const DATES_SHARE = 0.75;

/** The columns of a record's time. */
interface TimeColumns {
  /** Nothing if the year, the month and the day stand apart. */
  whole?: string;
  clock?: string;
}

/** A data frame with one value missing writes a column of whole numbers as 600.0. */
function cellOf(record: TrackRecord, name: string): string | undefined {
  return isMissing(record.get(name)) ? undefined : String(record.get(name)).replace(/^(\d+)\.0$/, '$1');
}

function columnsOf(record: TrackRecord): TimeColumns {
  const has = (name: string): boolean => !isMissing(record.get(name));
  const isClock = (name: string): boolean =>
    /^time/.test(name) && /^\d\d?:|^(?!.*\d{5})[\d apmzutc]{1,11}$/i.test(cellOf(record, name) ?? '');
  return {
    whole: FIELDS.time.find((name) => has(name) && !isClock(name)),
    clock: FIELDS.clock.find((name) => has(name) && (!/^time/.test(name) || isClock(name))),
  };
}

function dateOf(record: TrackRecord, { whole }: TimeColumns): unknown {
  if (whole) return cellOf(record, whole);
  const parts = ['year', 'month', 'day'].map((name) => cellOf(record, name));
  return parts[2] === undefined ? undefined : parts.join('-');
}

/** From the season or an identifier, for a date that a spreadsheet has cut to two digits of its year. */
function yearNear(record: TrackRecord): number | undefined {
  const hint = String(firstOf(record, ['season', 'year', ...FIELDS.id, 'id']));
  return Number(/^(?:[a-z]{2}\d\d)?((?:18|19|20)\d\d)(?:$|\d{3}[ns])/i.exec(hint)?.[1]) || undefined;
}

function checkZone(record: TrackRecord, { whole = '', clock = '' }: TimeColumns): void {
  const zone = firstOf(record, ['timezone', 'tz']);
  const saysItsZone = /utc|isotime|dtg/.test(whole + clock) || /(Z|[+-]\d\d:\d\d)$/.test(String(record.get(whole)));
  if (zone !== undefined && !saysItsZone && !/^(z|(etc\/)?(utc|gmt)|[+0:]+)$/i.test(String(zone)))
    throw badValue('time zone', zone, 'UTC, with the times converted');
}

/** Reads each record's time, by what only the whole of a column can settle. */
export function timeReader(records: readonly TrackRecord[]): (record: TrackRecord) => number {
  const all = records.map((record) => ({ record, ...columnsOf(record) }));
  const order = dayOrderOf(all.map((each) => dateOf(each.record, each)));
  const clocked = all.filter(({ clock }) => clock);
  // A spreadsheet drops the zeros of 0015, which then looks like an hour.
  const isHhmm = clocked.some(
    ({ record, clock = '' }) => /^hhmm/.test(clock) || /^\d{3,4}$/.test(cellOf(record, clock) ?? ''),
  );
  const dates = clocked.filter((each) => {
    try {
      return isMidnight(readTime(dateOf(each.record, each), order));
    } catch {
      // Its own row will say so.
      return true;
    }
  });
  const needsClock = dates.length > DATES_SHARE * clocked.length;
  return (record) => {
    const columns = columnsOf(record);
    checkZone(record, columns);
    const dateMs = readTime(dateOf(record, columns), order, yearNear(record));
    if (!columns.clock || !needsClock || !isMidnight(dateMs)) return dateMs;
    return dateMs + readClock(cellOf(record, columns.clock), firstOf(record, ['minute', 'minutes', 'min']), isHhmm);
  };
}
