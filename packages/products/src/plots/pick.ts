import { type Level, type Method, type Profile, type Result, XvadError } from '@xvad/core';
import { hasWind, leastBy, parseTime } from '@xvad/core/internal';
import { byScan } from '../scans.js';
import { methodNote, stormSentence } from '../sentences.js';
import { systemOf } from '../units.js';
import { ESTIMATE, volumeLabel } from '../words.js';
import { BLUE, GRAY, GREEN, type Heading, ORANGE, type PlotOptions, PURPLE } from './sheet.js';

const METHOD_COLORS: Record<Method, string> = {
  xvad: BLUE,
  vad: ORANGE,
  harmonic: GREEN,
  vortex: PURPLE,
  operational: GRAY,
};

const PLACE_COLORS = ['#c2185b', '#00838f', '#b8860b', '#5c6bc0', '#795548', '#689f38', '#e57373', '#455a64'];

/** A profile's color among those of its scan. */
export function traceColor(profile: Profile, scan: readonly Profile[]): string {
  if (!profile.place || scan.length === 1) return METHOD_COLORS[profile.method];
  return PLACE_COLORS[scan.filter(({ place }) => place).indexOf(profile) % PLACE_COLORS.length];
}

/** The profiles, one for each method, of the volume nearest `time`, or of the latest. */
export function pickVolume({ profiles }: Result, time: string | undefined, scans = byScan(profiles)): Profile[] {
  const timeMillis = parseTime(time ?? '8999-01-01');
  if (Number.isNaN(timeMillis)) throw new XvadError('bad-option', `"${time}" is not a time like 2005-08-29T13:00Z`);
  const nearest = leastBy(scans, ([profile]) => Math.abs(Date.parse(profile.time) - timeMillis));
  if (!nearest) throw new XvadError('empty-input', 'the result holds no profiles to plot');
  return nearest;
}

export function pickLevel({ levels }: Profile, heightM: number | undefined): Level | undefined {
  return heightM === undefined ? undefined : leastBy(levels, (level) => Math.abs(level.heightM - heightM));
}

/** Stretches of levels with wind, so that no line is drawn across a missing one. */
export function windRuns({ levels }: Profile): Extract<Level, { status: 'ok' }>[][] {
  const runs: ReturnType<typeof windRuns> = [[]];
  for (const level of levels) {
    if (hasWind(level)) runs[runs.length - 1].push(level);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

export function volumeHeading(what: string, profiles: Profile[], options: PlotOptions): Heading {
  const [first] = profiles;
  const storm = first.storm ? [stormSentence(first.storm, systemOf(options), first.place)] : [];
  const own = profiles.filter(({ place }) => !place);
  // Each of many places would repeat the same note.
  const isMany = profiles.length - own.length > 1;
  const notes = (isMany ? own : profiles).map((profile) => methodNote(profile, systemOf(options)));
  return {
    title: what,
    notes: [volumeLabel(first), ...notes, ...(isMany ? [`Winds over places are ${ESTIMATE}.`] : []), ...storm],
  };
}
