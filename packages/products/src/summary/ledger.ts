import type { Level, Place, Profile, Reason, Zone } from '@xvad/core';
import { hasWind, KNOT_MS, leastBy, placeId, standOf } from '@xvad/core/internal';
import { TREND_SPAN_MILLIS, type Trend, trendOf } from '../headline.js';
import { LOW_LEVEL_M, pickEyewall } from '../sentences.js';
import type { UnitSystem } from '../units.js';
import { type Change, changesOf } from './changes.js';

/** Another radar's scan still speaks for a place if it is no older than this. */
export const RECENT_MILLIS = 12 * 60_000;
/** A place's last scan says nothing of now once the newest is this much later, as live data is then stale. */
const STALE_MILLIS = 20 * 60_000;
const UNSCANNED: Reason[] = ['below-antenna', 'below-beam', 'no-ring'];
const HURRICANE_MS = 64 * KNOT_MS;

/** One wind over a place. */
export interface Reading {
  time: string;
  heightM: number;
  speedMs: number;
  directionDeg: number;
  uncertaintyMs?: number;
}

/** How one place stands. All its winds are estimates aloft. */
export interface Standing {
  place: Place;
  /** From 1, the worst. A place in the eye, or in its way, ranks by the eyewall that is to come. One with no reading is never last. */
  rank: number;
  /** The scan that `now` and the outlook are from. */
  profile: Profile;
  /** The height asked for, or the nearest that the radar's beams reach here. */
  heightM: number;
  now?: Reading;
  /** Why there is no wind now. With neither, this place's last scan is over 20 minutes before the newest. */
  reason?: Reason;
  zone?: Zone;
  /** It is never taken across the eye. */
  trend: Trend;
  /** The strongest wind of any scan from `since` on, which is the result's first for this place. */
  peak?: Reading;
  since: string;
  /** The strongest wind of the outlook. */
  ahead?: Reading;
  /** The last time at which the outlook has a wind here. */
  aheadUntil?: string;
  next: Change[];
}

interface Seen {
  profile: Profile;
  millis: number;
  /** Those that may be asked for. A long job's profiles are slow to unpack. */
  levels: Level[];
}

interface Account {
  recent: Seen[];
  since: string;
  peak?: Reading;
}

export function readingOf(time: string, level: Level | undefined): Reading | undefined {
  if (!level || !hasWind(level)) return undefined;
  const { heightM, speedMs, directionDeg, uncertaintyMs } = level;
  return { time, heightM, speedMs, directionDeg, uncertaintyMs };
}

/** It is in the eye, or soon may be, so the eyewall's far side is still to come. */
export function meetsEye({ zone, next }: Pick<Standing, 'zone' | 'next'>): boolean {
  return zone === 'eye' || next.some(({ what }) => what === 'eye');
}

/** It meets the eye, and its outlook ends before the worst of the far side has passed. */
export function awaitsEyewall(standing: Omit<Standing, 'rank'>): boolean {
  const { profile, ahead, aheadUntil } = standing;
  const last = profile.outlook?.at(-1);
  return meetsEye(standing) && !(last && last.zone !== 'eye' && aheadUntil === last.time && ahead?.time !== last.time);
}

/** The wind that a place ranks by, before any allowance for what is not known. */
function worstMs(standing: Omit<Standing, 'rank'>): number {
  const { now, ahead, profile, heightM, peak } = standing;
  const wallMs = awaitsEyewall(standing) ? (pickEyewall(profile, heightM)?.speedMs ?? peak?.speedMs) : 0;
  return Math.max(now?.speedMs ?? 0, ahead?.speedMs ?? 0, wallMs ?? 0);
}

function ranked(standings: Omit<Standing, 'rank'>[]): Standing[] {
  const isRead = ({ now, zone }: Omit<Standing, 'rank'>): boolean => Boolean(now) && zone !== 'eye';
  const readMs = standings.filter(isRead).map(worstMs);
  const floorMs = Math.max(HURRICANE_MS, readMs.length > 0 ? Math.min(...readMs) : 0);
  return standings
    .map((each) => ({ each, ms: isRead(each) ? worstMs(each) : Math.max(worstMs(each), floorMs) }))
    .sort((a, b) => b.ms - a.ms || Number(isRead(a.each)) - Number(isRead(b.each)) || worstMs(b.each) - worstMs(a.each))
    .map(({ each }, i) => ({ ...each, rank: i + 1 }));
}

/** Keeps what a summary needs of each place, as its profiles come in time order. */
export class Ledger {
  private newestMillis = 0;
  private readonly accounts = new Map<string, Account>();
  private readonly heightM: number;
  private readonly system: UnitSystem;

  constructor(heightM: number, system: UnitSystem) {
    this.heightM = heightM;
    this.system = system;
  }

  add(profile: Profile): void {
    const key = placeId(standOf(profile));
    const { recent, since, peak }: Account = this.accounts.get(key) ?? { recent: [], since: profile.time };
    const [millis, topM] = [Date.parse(profile.time), Math.max(LOW_LEVEL_M, this.heightM)];
    const levels = profile.levels.filter((_, i, all) => i === 0 || all[i - 1].heightM < topM);
    if (levels.length === 0) return;
    const seen = { profile, millis, levels };
    const readings = [peak, readingOf(profile.time, this.levelOf(seen))].filter((each) => each !== undefined);
    const kept = recent.filter((each) => millis - each.millis <= TREND_SPAN_MILLIS);
    this.accounts.set(key, { recent: [...kept, seen], since, peak: leastBy(readings, ({ speedMs }) => -speedMs) });
    this.newestMillis = millis;
  }

  /** Every place as it stands now, the worst first. */
  standings(): Standing[] {
    return ranked([...this.accounts.values()].map((account) => this.standingOf(account)));
  }

  private levelOf({ levels }: Seen): Level {
    const offM = ({ heightM }: Level): number => Math.abs(heightM - this.heightM);
    const scanned = levels.filter((level) => hasWind(level) || !UNSCANNED.includes(level.reason));
    return leastBy(scanned.length > 0 ? scanned : levels, offM) as Level;
  }

  private standingOf({ recent, since, peak }: Account): Omit<Standing, 'rank'> {
    const newest = recent[recent.length - 1];
    const isInEye = (level: Level): boolean => !hasWind(level) && level.reason === 'in-eye';
    const byRadar = new Map(recent.map((seen) => [seen.profile.site.id, seen]));
    const current = recent.filter(
      (seen) => byRadar.get(seen.profile.site.id) === seen && newest.millis - seen.millis <= RECENT_MILLIS,
    );
    // The radar whose beams come nearest the height speaks, and of those the latest.
    const speaking = current.filter((seen) => hasWind(this.levelOf(seen)) || isInEye(this.levelOf(seen))).reverse();
    const seen = leastBy(speaking, (each) => Math.abs(this.levelOf(each).heightM - this.heightM)) ?? newest;
    const [{ profile }, level] = [seen, this.levelOf(seen)];
    const { heightM } = level;
    const atHeight = (levels: Level[]): Level | undefined => levels.find((each) => each.heightM === heightM);
    const points = recent.slice(0, recent.indexOf(seen) + 1).map(({ profile: { time, zone }, levels }) => {
      return { time, zone, level: atHeight(levels), isAfterGap: false };
    });
    const { outlook = [], site } = profile;
    const ahead = outlook.flatMap(({ time, levels }) => readingOf(time, atHeight(levels)) ?? []);
    const place = profile.place ?? { latitude: site.latitude, longitude: site.longitude, name: `${site.id} radar` };
    const past = { place, profile, heightM, since, peak };
    if (this.newestMillis - seen.millis > STALE_MILLIS)
      return { ...past, trend: { way: 'unknown', words: 'There is no recent scan.' }, next: [] };
    return {
      ...past,
      now: readingOf(profile.time, level),
      reason: hasWind(level) ? undefined : level.reason,
      zone: isInEye(level) ? 'eye' : profile.zone,
      trend: trendOf(points, points.length - 1, profile, this.system),
      ahead: leastBy(ahead, ({ speedMs }) => -speedMs),
      aheadUntil: ahead.at(-1)?.time,
      next: changesOf(profile, place, level, outlook),
    };
  }
}
