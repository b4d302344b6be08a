import type { Profile, Result } from '@xvad/core';
import { FOOT_M } from '@xvad/core/internal';
import type { WordOptions } from '../describe.js';
import { parseUtc } from '../parse.js';
import { systemOf } from '../units.js';
import { standingAhead } from './ahead.js';
import { Ledger, type Standing } from './ledger.js';
import { type SummaryWords, wordsOf } from './words.js';

const USUAL_HEIGHT_M = 3000 * FOOT_M;

export interface SummaryOptions extends WordOptions {
  /** Take only the scans that began by this UTC minute. By default all. */
  time?: string;
  /** By default that of the result's swath or wind areas, or else 3,000 ft. */
  heightM?: number;
  /** A UTC time within the outlook. Each place's `now`, `zone` and `next` are then extrapolated to it. */
  aheadTo?: string;
}

/** One place: how it stands, and the same in words. */
export interface PlaceSummary extends Standing {
  words: SummaryWords;
}

export function heightOf({ profiles, swaths }: Result, { heightM }: SummaryOptions = {}): number {
  const drawn = (): number | undefined => profiles.findLast(({ areas }) => areas)?.areas?.[0]?.heightM;
  return heightM ?? swaths?.[0]?.heightM ?? drawn() ?? USUAL_HEIGHT_M;
}

export function profilesUntil({ profiles }: Result, { time }: SummaryOptions): Profile[] {
  const minute = time && parseUtc(time).slice(0, 16);
  return minute ? profiles.filter((profile) => profile.time.slice(0, 16) <= minute) : profiles;
}

/**
 * Each place's wind now, its zone, its trend, its peak so far and what comes next, the worst place first. In a result with
 * no places, each radar with a `vortex` profile is one.
 */
export function summarize(result: Result, options: SummaryOptions = {}): PlaceSummary[] {
  const ledger = new Ledger(heightOf(result, options), systemOf(options));
  const hasPlaces = result.profiles.some(({ place }) => place);
  for (const profile of profilesUntil(result, options))
    if (hasPlaces ? profile.place : profile.method === 'vortex') ledger.add(profile);
  const aheadTo = options.aheadTo && parseUtc(options.aheadTo);
  return ledger
    .standings()
    .map((standing) => (aheadTo ? standingAhead(standing, aheadTo) : standing))
    .map((standing) => ({ ...standing, words: wordsOf(standing, options) }));
}
