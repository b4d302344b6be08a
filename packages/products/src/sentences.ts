import type { Eyewall, Level, Method, Place, Profile, Storm, WindLevel } from '@xvad/core';
import { hasWind, KNOT_MS, leastBy } from '@xvad/core/internal';
import { hasReason, markOf } from './marks.js';
import { formatDirection, formatIn, UNIT_SYSTEMS, type UnitSystem } from './units.js';
import { METHOD_WORDS, methodLabel, reasonSentence, standLabel } from './words.js';

export const DISCLAIMER = 'These are winds aloft, not at the ground. This is not an official warning.';

const CURVED_DEG = 120;
const OUTSIDE_RADII = 1.5;
const LOW_LEVEL_M = 3100;
/** These take every level of a profile at once. */
const WHOLE_REASONS = ['no-storm', 'out-of-range', 'core-out-of-sight'] as const;
const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];

export function compassPoint(directionDeg: number): string {
  return COMPASS[(Math.round(directionDeg / 45) + 8) % 8];
}

export function strongestWind({ levels }: Profile): WindLevel | undefined {
  return leastBy(levels.filter(hasWind), ({ speedMs }) => -speedMs);
}

/** Such as `2,000 ft: 99 kt`, or `3,000 ft: ND`. */
export function levelLabel(level: Level, { height, speed }: UnitSystem, method?: Method, isEstimate = false): string {
  const mark = markOf(level);
  const value = hasWind(level) ? `${isEstimate ? 'est. ' : ''}${formatIn(level.speedMs, speed)}` : level.status;
  return `${method ? `${METHOD_WORDS[method].name} ` : ''}${formatIn(level.heightM, height)}${isEstimate ? ' aloft' : ''}: ${value}${mark ? ` (${mark.brief})` : ''}`;
}

export function stormLabel({ name, extrapolated, source }: Storm): string {
  return `${name ?? 'Storm center'}${extrapolated ? ' (extrapolated)' : ''}${source === 'radar' ? ' (from radar)' : ''}`;
}

/** Such as `33 nmi at 053°`. */
export function courseLabel({ distanceM, bearingDeg }: Storm, { distance }: UnitSystem): string {
  return `${distanceM === undefined ? 'center toward' : `${formatIn(distanceM, distance)} at`} ${formatDirection(bearingDeg)}°`;
}

export function stormSentence(storm: Storm, { distance }: UnitSystem, place?: Place): string {
  const here = standLabel({ place });
  const subject =
    storm.name && !/\bstorm$/i.test(storm.name)
      ? `${storm.name}’s center`
      : `The ${storm.name?.toLowerCase() ?? 'storm'}’s center`;
  const doubt = storm.centerUncertaintyM
    ? ` (give or take ${Math.ceil(storm.centerUncertaintyM / distance.size)} ${distance.label})`
    : '';
  const how =
    storm.source === 'radar'
      ? `, judging by the radar alone${doubt}`
      : storm.extrapolated
        ? ', going by its last known motion'
        : '';
  if (storm.distanceM !== undefined && storm.distanceM <= (storm.centerUncertaintyM ?? 0))
    return `${subject} is about over ${here}${how}.`;
  const where = `${compassPoint(storm.bearingDeg)} of ${here}${how}`;
  return storm.distanceM === undefined
    ? `${subject} is ${where}; how far is not known.`
    : `${subject} is ${formatIn(storm.distanceM, distance)} ${where}.`;
}

/** A level in plain words, as pairs of a name and a value. */
export function levelFacts({ method, storm, place }: Profile, level: Level, system: UnitSystem): [string, string][] {
  const { height, speed, distance } = system;
  const facts: [string, string | false | undefined][] = [
    ['Height', `${formatIn(level.heightM, height)} above sea level`],
  ];
  if (hasWind(level)) {
    const { speedMs, directionDeg, uncertaintyMs, inflowDeg } = level;
    facts.push(
      [
        'Wind',
        `${formatIn(speedMs, speed)} from the ${compassPoint(directionDeg)} (${formatDirection(directionDeg)}°)`,
      ],
      ['Give or take', uncertaintyMs !== undefined && formatIn(uncertaintyMs, speed, 1)],
      ['Note', markOf(level)?.plain],
      ['Scatter (RMS)', formatIn(level.rmsMs, speed, 1)],
      ['Inflow angle', inflowDeg !== undefined && `${Math.round(inflowDeg)}°`],
    );
  } else {
    facts.push(['No wind', reasonSentence(level.reason, place)]);
  }
  facts.push(
    [
      'Ring',
      level.slantRangeM !== undefined &&
        `${formatIn(level.slantRangeM, distance)} out${level.ringReachesCore ? ', reaching the storm’s core' : ''}`,
    ],
    ['Method', methodLabel((hasWind(level) && level.method) || method, place)],
    ['Storm', storm && stormSentence(storm, system, place)],
  );
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/**
 * In flow this curved, XVAD's wind is that on the storm's side of the ring. That is stronger than the radar's own if the
 * radar is well outside the eyewall. Nearer in, or with no storm known, it can be either.
 */
export function curvatureNote(
  { method, storm }: Profile,
  level: Level | undefined,
  { distance }: UnitSystem,
): string | undefined {
  if (method !== 'xvad' || !level || !hasWind(level) || level.slantRangeM === undefined) return undefined;
  if (!level.ringReachesCore && (level.deltaAzimuthDeg ?? 180) > CURVED_DEG) return undefined;
  const overhead = (storm?.distanceInRadii ?? 0) >= OUTSIDE_RADII ? 'it is likely weaker' : 'it may be different';
  return `It blows ${formatIn(level.slantRangeM, distance)} from the radar; over the radar itself ${overhead}.`;
}

function windForce(speedMs: number): string {
  const kt = Math.round(speedMs / KNOT_MS);
  return kt >= 64 ? ' That is hurricane force.' : kt >= 34 ? ' That is tropical-storm force.' : '';
}

/** The one thing to know about a profile. Knots come with miles an hour, which more people know. */
export function windSentence(profile: Profile, { speed, height }: UnitSystem): string {
  const strongest = strongestWind(profile);
  const low = { ...profile, levels: profile.levels.filter(({ heightM }) => heightM <= LOW_LEVEL_M) };
  if (hasReason(low, 'in-eye') && !strongestWind(low)) return reasonSentence('in-eye', profile.place);
  if (!strongest) {
    const cause = ([...WHOLE_REASONS, 'core-in-ring'] as const).find((reason) => hasReason(profile, reason));
    return `No wind could be measured in this scan. That does not mean that it is calm.${cause ? ` ${reasonSentence(cause, profile.place)}` : ''}`;
  }
  const mark = markOf(strongest);
  const isFitted = profile.method === 'vortex' || strongest.method;
  const { speedMs, directionDeg, heightM } = strongest;
  const familiar = speed.label === 'kt' ? ` (${formatIn(speedMs, UNIT_SYSTEMS.mph.speed)})` : '';
  const wind = `${formatIn(speedMs, speed)}${familiar} from the ${compassPoint(directionDeg)}`;
  const lowest = profile.levels.find(hasWind) ?? strongest;
  // A jet stream is no hurricane, so a wind far aloft is set beside the lowest one instead of being named.
  const farAloft =
    lowest === strongest ? '' : ` At ${formatIn(lowest.heightM, height)} it is ${formatIn(lowest.speedMs, speed)}.`;
  const comment = heightM <= LOW_LEVEL_M ? windForce(speedMs) : farAloft;
  return `The strongest wind ${isFitted ? `estimated over ${standLabel(profile)}` : 'measured'} is ${wind}, at ${formatIn(heightM, height)}${mark ? ` (${mark.brief})` : ''}.${comment}`;
}

/** The eyewall nearest a height; by default the strongest. */
export function pickEyewall({ eyewall = [] }: Profile, heightM?: number): Eyewall | undefined {
  return leastBy(eyewall, (each) => (heightM === undefined ? -each.speedMs : Math.abs(each.heightM - heightM)));
}

/** Such as `Eyewall, 3,000 ft aloft: est. 109 kt`. */
export function eyewallLabel({ heightM, speedMs }: Eyewall, { height, speed }: UnitSystem): string {
  return `Eyewall, ${formatIn(heightM, height)} aloft: est. ${formatIn(speedMs, speed)}`;
}

export function areaLabel(speedMs: number, { speed }: UnitSystem): string {
  return `est. ${formatIn(speedMs, speed)} or more`;
}

export function eyewallSentence({ heightM, speedMs, radiusM, uncertaintyMs }: Eyewall, system: UnitSystem): string {
  const { speed, height, distance } = system;
  const wind = `${formatIn(speedMs, speed)}, give or take ${Math.ceil(uncertaintyMs / speed.size)}`;
  return `The eyewall, ${formatIn(radiusM, distance)} from the center, turns at an estimated ${wind}, ${formatIn(heightM, height)} aloft.`;
}

/** The boundary layer's peak wind, where the profile has one. */
export function lowLevelSentence({ lowLevelMaximum }: Profile, { speed, height }: UnitSystem): string | undefined {
  if (!lowLevelMaximum) return undefined;
  const { speedMs, heightM, resolved } = lowLevelMaximum;
  const peak = `Low-level maximum: ${formatIn(speedMs, speed)} at ${formatIn(heightM, height)}`;
  return resolved ? `${peak}.` : `${peak}; the true peak may lie beyond the heights measured.`;
}

/** What a profile's speeds are, its low-level maximum, and why it has none if that is the storm's doing. */
export function methodNote(profile: Profile, system: UnitSystem): string {
  const notes = [
    lowLevelSentence(profile, system),
    ...(['in-eye', ...WHOLE_REASONS] as const).map(
      (reason) => profile.method === 'vortex' && hasReason(profile, reason) && reasonSentence(reason, profile.place),
    ),
  ].filter(Boolean);
  return [methodLabel(profile.method, profile.place), notes.join(' ')].filter(Boolean).join('. ');
}

/** How old live data is. */
export function ageSentence({ time, partial, stale }: Profile, nowMs: number): string {
  const minutes = Math.max(Math.round((nowMs - Date.parse(time)) / 60_000), 0);
  const age =
    minutes < 120
      ? `${minutes} min`
      : minutes < 2880
        ? `${Math.round(minutes / 60)} hours`
        : `${Math.round(minutes / 1440)} days`;
  if (stale) return `Stale: the newest scan began ${age} ago. The wind may have changed.`;
  return `The newest scan began ${age} ago${partial ? ' and is still under way' : ''}.`;
}
