import type { TrackPoint } from '@xvad/core';
import { groupBy, offsetOf } from '@xvad/core/internal';
import { addPoint, type Draft } from '../draft.js';
import { badValue, isMissing, stormName, toPoint } from '../fields.js';
import { type DayOrder, dayOrderOf, isMidnight, readClock, readTime } from '../times.js';

/** The names that IBTrACS, the Hurricane Center's GIS files and people give to each field, the likeliest first. */
export const FIELDS = {
  time: ['isotime', 'dtg', 'datetime', 'timestamp', 'datetimeutc', 'timeutc', 'validtime', 'time', 'date', 'dateutc'],
  date: ['date', 'dateutc'],
  clock: ['hhmm', 'hour', 'hourutc', 'hr', 'time', 'timeutc'],
  latitude: ['lat', 'latitude', 'latdeg', 'y'],
  longitude: ['lon', 'longitude', 'long', 'lng', 'londeg', 'x'],
  id: ['stormid', 'sid', 'atcfid'],
  name: ['stormname', 'name', 'storm'],
  wind: ['maxwindkt', 'windkt', 'usawind', 'wmowind', 'intensity'],
  pressure: ['pressurehpa', 'usapres', 'wmopres', 'mslp'],
  radius: ['maxwindradiusnmi', 'usarmw'],
};
/** No storm moves faster, or goes unreported for longer. */
const ONE_STORM = { maxMs: 45, maxStepS: 86_400 };
const ATCF_ID = /^[A-Z]{2}\d{6}$/;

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

function identifier(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).trim().toUpperCase() || undefined
    : undefined;
}

/** The date, and the time of day if that stands apart. */
function timeParts(record: TrackRecord): [unknown, string | undefined] {
  const [year, month, day] = ['year', 'month', 'day'].map((name) => firstOf(record, [name]));
  const date = firstOf(record, FIELDS.date) ?? (day === undefined ? undefined : `${year}-${month}-${day}`);
  const whole = FIELDS.time.find((name) => !isMissing(record.get(name)));
  const isClock = (name: string): boolean =>
    /^[\d: apmzutc]{1,11}$/i.test(String(record.get(name))) && !/\d{5}/.test(String(record.get(name)));
  const clock = FIELDS.clock.find(
    (name) => !isMissing(record.get(name)) && (!name.startsWith('time') || isClock(name)),
  );
  return [whole && whole !== clock ? record.get(whole) : date, clock];
}

function pointOf(record: TrackRecord, order: DayOrder): TrackPoint {
  if (record.isRagged) throw badValue('row', 'more or fewer values than columns', 'as wide as the header');
  const [date, clock] = timeParts(record);
  const dateMs = readTime(date, order);
  const clockMs =
    clock && isMidnight(dateMs) && date !== firstOf(record, ['isotime', 'dtg'])
      ? readClock(record.get(clock), firstOf(record, ['minute', 'min']), clock === 'hhmm')
      : 0;
  return toPoint({
    timeMs: dateMs + clockMs,
    latitude: firstOf(record, FIELDS.latitude),
    longitude: firstOf(record, FIELDS.longitude),
    windKt: firstOf(record, FIELDS.wind),
    pressureHpa: firstOf(record, FIELDS.pressure),
    maxWindRadiusNmi: firstOf(record, FIELDS.radius),
  });
}

/** Points that each have a label of their own, or a storm that was named as it grew, are one track if they join up. */
function joinUp(drafts: Draft[]): Draft[] {
  const points = drafts.flatMap((draft) => draft.points).sort((a, b) => (a.time < b.time ? -1 : 1));
  const joins = points.slice(1).every((point, i) => {
    const stepS = (Date.parse(point.time) - Date.parse(points[i].time)) / 1000;
    const { x, y } = offsetOf(points[i], point);
    return stepS <= ONE_STORM.maxStepS && 1000 * Math.hypot(x, y) <= ONE_STORM.maxMs * stepS;
  });
  const areLabels = drafts.every((draft) => draft.points.length <= 1);
  const isTorn = new Set(points.map(({ time }) => time)).size < points.length;
  // Labeled points that do not join up are still no list of storms, unless they share a time.
  if (drafts.length < 2 || !(joins || (areLabels && !isTorn && drafts.length > 6))) return drafts;
  const named = drafts.filter((draft) => draft.points.length > 1);
  const name = (named.find((draft) => draft.points.includes(points[points.length - 1])) ?? named.at(-1))?.name;
  return [{ id: name?.toUpperCase() ?? 'STORM', name, points, faults: drafts.flatMap(({ faults }) => faults) }];
}

/** Records with named fields, sorted into storms by their identifier, or else by their name. */
export function readRecords(records: readonly TrackRecord[]): Draft[] {
  const order = dayOrderOf(records.map((record) => timeParts(record)[0]));
  const idOf = (record: TrackRecord): string | undefined => identifier(firstOf(record, FIELDS.id));
  const nameOf = (record: TrackRecord): string | undefined => stormName(firstOf(record, FIELDS.name));
  const drafts = [...groupBy(records, (record) => idOf(record) ?? nameOf(record)?.toUpperCase() ?? 'STORM')].map(
    ([id, group]) => {
      const atcfId = group
        .map((record) => identifier(record.get('usaatcfid')))
        .find((each) => ATCF_ID.test(each ?? ''));
      const ibtracsId = identifier(group[0].get('sid'));
      const draft: Draft = {
        id: atcfId ?? id,
        ibtracsId,
        name: group.map(nameOf).findLast(Boolean),
        points: [],
        faults: [],
      };
      for (const record of group) addPoint(draft, record.where, () => pointOf(record, order));
      return draft;
    },
  );
  return records.some(idOf) ? drafts : joinUp(drafts);
}
