import type { Place, Profile, Result, Swath } from '@xvad/core';
import { type Footprint, hasWind, leastBy, placeId, placeKey, stormProfiles } from '@xvad/core/internal';
import { LOW_LEVEL_M, RECENT_MILLIS } from '@xvad/products/internal';
import type { Answer, Entry, Runner, StormChore } from './job.js';

/** A list, one place and the radar can be asked for in turn. */
const KEPT_QUESTIONS = 3;

/** What was known at one time, at one height. */
export interface SnapshotOptions {
  /** By default the radar. */
  places?: readonly Place[];
  /** One of the analysis's heights. */
  heightM: number;
  /** That of a scan. By default the latest. */
  time?: string;
  outlookS?: number;
}

/** One scan, with what has been worked out from it. */
export interface SnapshotScan {
  entry: Entry;
  /** With their storm. */
  profiles: Profile[];
  answers?: Map<string, Profile[]>;
  footprints?: Map<number, Footprint[]>;
}

function cut({ entry, profiles }: SnapshotScan, { places = [], heightM, outlookS }: SnapshotOptions): Profile[] {
  const { fit } = entry.outcome;
  const [bare, placed] = [entry.outcome.profiles, profiles].map((all) =>
    all.find(({ method, place }) => method === 'vortex' && !place),
  );
  if (!fit || !bare) return [];
  const at = (isWanted: (m: number) => boolean, over: readonly Place[], withRadar: boolean): Profile[] => {
    const levels = bare.levels.filter((level) => isWanted(level.heightM));
    return stormProfiles({ ...bare, levels }, fit, { places: over, outlookS, withRadar });
  };
  const [own, ...near] = at((m) => m === heightM, places, true);
  const isUnder = ({ levels: [level] }: Profile): boolean => level && !hasWind(level) && level.reason === 'below-beam';
  const under = near.flatMap((profile) => (isUnder(profile) && profile.place) || []);
  // Where the beams pass over the height, the summary takes the lowest that they reach.
  const higher = under.length > 0 ? at((m) => m >= heightM && m <= Math.max(LOW_LEVEL_M, heightM), under, false) : [];
  const byPlace = new Map([...near, ...higher].map((profile) => [placeId(profile.place), profile]));
  return [{ ...own, storm: placed?.storm }, ...byPlace.values()];
}

/** A scan's profiles for a question, which `key` names but for its outlook. They are kept for when it is asked again. */
export function answerOf(scan: SnapshotScan, options: SnapshotOptions, key: string): Profile[] {
  scan.answers ??= new Map();
  const whole = `${options.outlookS} ${key}`;
  const profiles = scan.answers.get(whole) ?? cut(scan, options);
  scan.answers.delete(whole);
  scan.answers.set(whole, profiles);
  if (scan.answers.size <= 2 * KEPT_QUESTIONS) return profiles;
  // Of the older half, the cheapest goes, so that clicks on single places do not cost a long list its answer.
  const [cheapest] = leastBy([...scan.answers].slice(0, KEPT_QUESTIONS), ([, kept]) => kept.length) ?? [''];
  scan.answers.delete(cheapest);
  return profiles;
}

export function keyOf({ places = [], heightM }: SnapshotOptions): string {
  return JSON.stringify([heightM, places]);
}

const timeOf = ({ profiles }: SnapshotScan): string => profiles[0]?.time ?? '';

/** The fitted scans up to a time, in order. */
function fittedUntil(scans: readonly SnapshotScan[], time = '9'): SnapshotScan[] {
  const fitted = scans.filter((scan) => scan.entry.outcome.fit && timeOf(scan) <= time);
  return fitted.sort((a, b) => Date.parse(timeOf(a)) - Date.parse(timeOf(b)));
}

export function snapshotProfiles(scans: readonly SnapshotScan[], options: SnapshotOptions): Profile[] {
  const { places = [], time = '9' } = options;
  const [fitted, key] = [fittedUntil(scans, time), keyOf(options)];
  const latest = [...new Map(fitted.map((scan) => [scan.profiles[0].site.id, scan])).values()];
  const newestMillis = Math.max(...latest.map((scan) => Date.parse(timeOf(scan))));
  const isCurrent = (scan: SnapshotScan): boolean =>
    latest.includes(scan) && newestMillis - Date.parse(timeOf(scan)) <= RECENT_MILLIS;
  const wanted = new Set(places.map(placeKey));
  const saved = scans.flatMap(({ entry, profiles }) => (entry.outcome.saved ? profiles : []));
  return [
    ...saved.filter(({ time: own, place }) => own <= time && (!place || wanted.has(placeKey(place)))),
    ...fitted.flatMap((scan) => answerOf(scan, isCurrent(scan) ? options : { ...options, outlookS: undefined }, key)),
  ];
}

/** The swath of the scans up to a time. Of a saved result, its own, if that does not run on past the time. */
export async function swathUntil(
  scans: readonly SnapshotScan[],
  { swaths = [] }: Result,
  { heightM, time = '9' }: SnapshotOptions,
  run: (chore: StormChore) => ReturnType<Runner['run']>,
): Promise<Swath | undefined> {
  const footprints: Footprint[] = [];
  for (const scan of fittedUntil(scans, time)) {
    const { fit } = scan.entry.outcome;
    scan.footprints ??= new Map();
    if (fit && !scan.footprints.has(heightM)) {
      const answer = (await run({ fit, footprintHeightM: heightM })) as Extract<Answer, { footprints: unknown }>;
      scan.footprints.set(heightM, answer.footprints);
    }
    footprints.push(...(scan.footprints.get(heightM) ?? []));
  }
  if (footprints.length === 0)
    return leastBy(
      swaths.filter(({ to }) => to <= time),
      (swath) => Math.abs(swath.heightM - heightM),
    );
  const answer = await run({ sweeps: [], footprints, draw: 'outlines' });
  return 'drawn' in answer ? answer.drawn.swaths?.[0] : undefined;
}
