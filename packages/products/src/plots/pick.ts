import { type Level, type Method, type Profile, type Result, XvadError } from '@xvad/core';
import { hasWind, leastBy, parseTime } from '@xvad/core/internal';
import { byScan } from '../scans.js';
import { methodNote, stormSentence } from '../sentences.js';
import { systemOf } from '../units.js';
import { volumeLabel } from '../words.js';
import { BLUE, GRAY, GREEN, type Heading, ORANGE, type PlotOptions, PURPLE } from './sheet.js';

const METHOD_COLORS: Record<Method, string> = {
  xvad: BLUE,
  vad: ORANGE,
  harmonic: GREEN,
  vortex: PURPLE,
  operational: GRAY,
};

export function methodColor(method: Method): string {
  return METHOD_COLORS[method];
}

/** The profiles, one for each method, of the volume nearest `time`, or of the latest. */
export function pickVolume({ profiles }: Result, time: string | undefined): Profile[] {
  const timeMs = parseTime(time ?? '8999-01-01');
  if (Number.isNaN(timeMs)) throw new XvadError('bad-option', `"${time}" is not a time like 2005-08-29T13:00Z`);
  const nearest = leastBy(profiles, (profile) => Math.abs(Date.parse(profile.time) - timeMs));
  if (!nearest) throw new XvadError('empty-input', 'the result holds no profiles to plot');
  return byScan(profiles).find((scan) => scan.includes(nearest)) ?? [nearest];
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
  const storm = first.storm ? [stormSentence(first.storm, systemOf(options))] : [];
  return {
    title: what,
    notes: [volumeLabel(first), ...profiles.map((profile) => methodNote(profile, systemOf(options))), ...storm],
  };
}
