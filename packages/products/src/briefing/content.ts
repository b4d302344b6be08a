import { type Profile, type Result, XvadError } from '@xvad/core';
import { formatLocal } from '../local-time.js';
import { compassPoint, DISCLAIMER, eyewallSentence, pickEyewall } from '../sentences.js';
import { heightOf, type PlaceSummary, profilesUntil, type SummaryOptions, summarize } from '../summary/summarize.js';
import { formatDuration, formatIn, formatUtc, systemOf } from '../units.js';
import { EXTRAPOLATION, siteLabel } from '../words.js';

/** The storm is drawn from another radar's scan if that is no older than this. */
const RECENT_MILLIS = 12 * 60_000;

export interface BriefingRow {
  summary: PlaceSummary;
  /** By `heads`. */
  cells: string[];
}

/** All that a briefing says, as text or as a page. */
export interface Briefing {
  title: string;
  time: string;
  heightM: number;
  /** The newest scan, or one just before it that shows the storm better. */
  scan: Profile;
  profiles: Profile[];
  /** Under the title: simulated or stale data, and the storm. */
  alerts: string[];
  about: string[];
  heads: string[];
  rows: BriefingRow[];
  notes: string[];
}

function stormSentences(scan: Profile, heightM: number, options: SummaryOptions): string[] {
  const system = systemOf(options);
  const { motionSpeedMs, motionHeadingDeg = 0 } = scan.center ?? {};
  const eyewall = pickEyewall(scan, heightM);
  return [
    ...(motionSpeedMs
      ? [`The storm is moving ${compassPoint(motionHeadingDeg)} at ${formatIn(motionSpeedMs, system.speed)}.`]
      : []),
    ...(eyewall ? [eyewallSentence(eyewall, system)] : []),
  ];
}

/** Throws unless the result has a place, or a radar's `vortex` profile. */
export function briefingOf(result: Result, options: SummaryOptions): Briefing {
  const [summaries, profiles] = [summarize(result, options), profilesUntil(result, options)];
  const newest = profiles.at(-1);
  if (!newest || summaries.length === 0)
    throw new XvadError(
      'empty-input',
      newest || !options.time
        ? 'a briefing needs the winds over places, or by vortex; make them from the radar files'
        : `no scan is from ${options.time} or before; choose a later time`,
    );
  const [{ height }, heightM, { timeZone }] = [systemOf(options), heightOf(result, options), options];
  const recent = profiles.filter(({ time }) => Date.parse(newest.time) - Date.parse(time) <= RECENT_MILLIS);
  const scan = recent.findLast((each) => 'areas' in each) ?? recent.findLast(({ center }) => center) ?? newest;
  const spanMillis = Math.max(
    ...summaries.map(({ profile: { time, outlook } }) => Date.parse(outlook?.at(-1)?.time ?? time) - Date.parse(time)),
  );
  const hasNext = summaries.some(({ words }) => words.next.length > 0);
  const isLevel = summaries.every((each) => each.heightM === summaries[0].heightM);
  const saidM = isLevel ? summaries[0].heightM : heightM;
  const rows = summaries.map((summary) => {
    const { name, now, where, trend, ahead, next, peak } = summary.words;
    const at = Math.abs(summary.heightM - saidM) < 1 ? '' : `at ${formatIn(summary.heightM, height)}`;
    const isRanked = summary.now || summary.ahead || summary.zone === 'eye';
    const cells = [
      isRanked ? String(summary.rank) : '?',
      name,
      now,
      [where, at].filter(Boolean).join(', '),
      trend,
      peak,
    ];
    return { summary, cells: [...cells, ...(spanMillis ? [ahead] : []), ...(hasNext ? [next.join('. ')] : [])] };
  });
  const radars = [...new Set(recent.map(siteLabel))];
  const storm = scan.storm?.name;
  return {
    title: `${storm ? `${storm}: winds` : 'Winds'} ${formatIn(saidM, height)} aloft`,
    time: `${formatLocal(newest.time, timeZone)}${/UTC$/.test(formatLocal(newest.time, timeZone)) ? '' : ` (${formatUtc(newest.time)})`}`,
    heightM,
    scan,
    profiles,
    alerts: [
      ...(profiles.some(({ simulated }) => simulated) ? ['Simulated data: this is not a real storm.'] : []),
      ...(newest.stale ? ['Stale: no newer scan has come for over 20 minutes. The wind may have changed.'] : []),
    ],
    about: [
      `From radar${radars.length > 1 ? 's' : ''} ${radars.join(' and ')}.`,
      ...stormSentences(scan, heightM, options),
    ],
    heads: [
      ...['#', 'Place', 'Now', 'Zone', 'Trend', 'Peak so far'],
      ...(spanMillis ? [`Worst in ${formatDuration(spanMillis)}`] : []),
      ...(hasNext ? ['What comes next'] : []),
    ],
    rows,
    notes: [
      `${DISCLAIMER} They are estimated from a storm fitted to the radar’s scans, not measured, and ± holds the true wind 9 times in 10.`,
      ...(spanMillis
        ? [
            `What comes next is ${EXTRAPOLATION}. It knows nothing of the land ahead. A span of time holds 8 times in 10.`,
          ]
        : []),
      `Places rank by their worst wind${spanMillis ? ', now or to come' : ' now'}. One in the eye ranks by the eyewall. No reading does not mean calm.`,
    ],
  };
}
