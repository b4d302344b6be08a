import { tidy } from '../analysis/level.js';
import { type Level, NO_OUTLOOK, type Profile, type Reason, standOf, type WindAreas } from '../data/profile.js';
import { courseTo, offsetOf } from '../geometry/geodesy.js';
import { type Place, placeId } from '../geometry/place.js';
import { toWind, wrap180, wrap360 } from '../math/angles.js';
import type { StormFit } from '../storm/follow.js';
import type { Verdict } from '../storm/verdict.js';
import { centerOf, zoneIn } from './center.js';
import { scanMargins } from './coverage.js';
import { eyewallAt } from './eyewall.js';
import type { FieldOptions } from './options.js';
import { outlooksAt, whyNoOutlook } from './outlook.js';
import { Layer } from './wind-at.js';

/** A place further off than this is more likely a slip than a question. */
const FAR_KM = 460;
const DOUBTS: Reason[] = ['too-uncertain', 'unsure-unfolding', 'unsure-center', 'set-aside'];

/** Why a scan whose storm is not followed has no wind at a place. */
export const VERDICT_REASONS: Record<Exclude<Verdict, 'followed'>, Reason> = {
  none: 'no-storm',
  far: 'core-out-of-sight',
  unsure: 'unsure-center',
  'set-aside': 'set-aside',
};

export function missing(heightM: number, reason: Reason): Level {
  return { heightM, status: DOUBTS.includes(reason) ? 'BD' : 'ND', reason };
}

/** Gives any place's level at one height. */
function levelsAt({ verdict, scan, vortex }: StormFit, heightM: number): (place: Place) => Level {
  if (verdict !== 'followed' || !vortex)
    return () => missing(heightM, VERDICT_REASONS[verdict === 'followed' ? 'none' : verdict]);
  if (vortex.isBlind) return () => missing(heightM, 'unsure-center');
  let layer: Layer | undefined;
  return (place) => {
    const { x, y, turnDeg } = offsetOf(scan.site, place);
    const fails = ([, margin]: [Reason, number]): boolean => !(margin > 0);
    const unscanned = scanMargins(scan, Math.hypot(x, y), heightM / 1000).find(fails);
    if (unscanned) return missing(heightM, unscanned[0]);
    layer ??= new Layer(scan, vortex, heightM / 1000);
    const { wind, margins } = layer.read(x, y);
    const [unknown] = margins.find(fails) ?? [];
    if (unknown || !wind) return missing(heightM, unknown ?? 'too-few-points');
    const { speedMs, directionDeg } = toWind(wind);
    const details = { uncertaintyMs: wind.uncertaintyMs, rmsMs: wind.parts.scatter };
    return tidy({ heightM, status: 'ok', speedMs, directionDeg: wrap360(directionDeg + turnDeg), ...details });
  };
}

const distanceKm = (from: Place, to: Place): number => courseTo(from, to).distanceM / 1000;

function farWarning(radar: Place, place: Place): string {
  const { latitude, longitude } = place;
  const slips: [Place, string][] = [
    [{ latitude: longitude, longitude: latitude }, 'its latitude and longitude seem to be swapped'],
    [{ latitude, longitude: -longitude }, 'its longitude seems to have the wrong sign; west is negative'],
    [{ latitude: -latitude, longitude }, 'its latitude seems to have the wrong sign; south is negative'],
  ];
  const cure =
    slips.find(([meant]) => distanceKm(radar, meant) < FAR_KM)?.[1] ?? 'use a radar within about 150 km of it';
  const km = Math.round(distanceKm(radar, place)).toLocaleString('en-US');
  return `${place.name ?? `${latitude},${longitude}`} is ${km} km from the radar, so it has no wind; ${cure}`;
}

/** The profiles at places, with the heights, the center and the eyewall of the radar's own `vortex` profile. */
export function profilesAt(own: Profile, fit: StormFit, places: readonly Place[]): Profile[] {
  if (places.length === 0) return [];
  const { site, levels, warnings, areas: _, lowLevelMaximum: __, ...rest } = own;
  const byHeight = levels.map(({ heightM }) => levelsAt(fit, heightM));
  return [...new Map(places.map((place) => [placeId(place), place])).values()].map((place) => {
    const isFar = distanceKm(site, place) > FAR_KM;
    return {
      site,
      ...rest,
      quantity: 'at-place',
      place: { ...place, ...tidy({ latitude: place.latitude, longitude: wrap180(place.longitude) }) },
      ...(own.center && { zone: zoneIn(own.center, courseTo(own.center, place).distanceM) }),
      warnings: isFar ? [...warnings, farWarning(site, place)] : warnings,
      levels: levels.map(({ heightM }, i) => (isFar ? missing(heightM, 'out-of-range') : byHeight[i](place))),
    };
  });
}

/** The radar's own `vortex` profile with the storm's center and eyewall. */
export function withCore({ levels, ...own }: Profile, { verdict, scan, vortex }: StormFit): Profile {
  if (verdict !== 'followed' || !vortex) return { ...own, levels };
  const eyewall = vortex.isBlind ? [] : levels.flatMap(({ heightM }) => eyewallAt(scan, vortex, heightM) ?? []);
  const center = centerOf(vortex);
  return {
    ...own,
    center,
    zone: zoneIn(center, courseTo(center, own.site).distanceM),
    ...(eyewall.length > 0 && { eyewall }),
    levels,
  };
}

/** The radar's own `vortex` profile with the wind areas that could be `drawn`. */
function withAreas(own: Profile, fit: StormFit, heightsM: readonly number[], drawn: WindAreas[]): Profile {
  const warnings = [...own.warnings];
  const isUnsure = fit.verdict === 'unsure' || fit.verdict === 'set-aside' || fit.vortex?.isBlind;
  const cause = isUnsure
    ? 'the storm is not certain from this scan; scans from the hours before would help'
    : 'the radar sees no storm’s core there';
  for (const heightM of heightsM.filter((m) => !drawn.some((each) => each.heightM === m)))
    warnings.push(`there are no wind areas at ${Math.round(heightM)} m, since ${cause}`);
  return { ...own, warnings, ...(drawn.length > 0 && { areas: drawn }) };
}

function withOutlooks(profiles: Profile[], fit: StormFit, options: FieldOptions): Profile[] {
  const heightsM = profiles[0].levels.map(({ heightM }) => heightM);
  const outlooks = outlooksAt(fit, profiles.map(standOf), heightsM, options);
  return profiles.map((profile, i) =>
    outlooks
      ? { ...profile, outlook: outlooks[i] }
      : { ...profile, warnings: [...profile.warnings, `${NO_OUTLOOK}${whyNoOutlook(fit)}`] },
  );
}

/** The radar's own `vortex` profile with its wind areas, or the places' profiles, or both; each with its outlook. */
export function stormProfiles(own: Profile, fit: StormFit, options: FieldOptions, drawn: WindAreas[] = []): Profile[] {
  const { places = [], areas = [], withRadar, outlookS } = options;
  const hasOwn = places.length === 0 || areas.length > 0 || withRadar;
  const profiles = [...(hasOwn ? [withAreas(own, fit, areas, drawn)] : []), ...profilesAt(own, fit, places)];
  return outlookS ? withOutlooks(profiles, fit, options) : profiles;
}
