import { tidy } from '../level.js';
import { toWind, type Vector, wrap180, wrap360 } from '../math/angles.js';
import { offsetOf, type Place, placeKey } from '../place.js';
import type { Eyewall, Level, Profile, Reason, WindAreas } from '../profile.js';
import { areasAt } from './areas.js';
import { eyewallAt } from './eyewall.js';
import type { StormField } from './field.js';
import type { FieldOptions } from './options.js';
import { sliceAt } from './slice.js';
import { scanMargins, windAt } from './wind-at.js';

/** A place further off than this is more likely a slip than a question. */
const FAR_KM = 460;

/** A volume's fitted storm, and what a track says of its motion. */
export interface Fit {
  field?: StormField;
  motion?: Vector;
}

function missing(heightM: number, reason: Reason): Level {
  return { heightM, status: reason === 'too-uncertain' || reason === 'unsure-unfolding' ? 'BD' : 'ND', reason };
}

function levelAt(field: StormField, motion: Vector | undefined, radar: Place, place: Place, heightM: number): Level {
  const { x, y, turnDeg } = offsetOf(radar, place);
  const heightKm = heightM / 1000;
  const [unscanned] = scanMargins(field, Math.hypot(x, y), heightKm).find(([, margin]) => margin < 0) ?? [];
  const parts = sliceAt(field, heightKm, motion);
  if (unscanned || !parts)
    return missing(heightM, unscanned ?? (heightKm < field.layers[0].heightKm ? 'below-beam' : 'no-ring'));
  if (parts.length === 0) return missing(heightM, 'too-few-points');
  const wind = windAt(field, parts, heightKm, x, y);
  if (!(wind.margin > 0)) return missing(heightM, wind.reason);
  const { speedMs, directionDeg } = toWind(wind);
  const { uncertaintyMs, rmsMs } = wind;
  return tidy({ heightM, status: 'ok', speedMs, directionDeg: wrap360(directionDeg + turnDeg), uncertaintyMs, rmsMs });
}

/** The great circle on a sphere, which holds at any distance. */
function distanceKm(from: Place, to: Place): number {
  const [a, b, turn] = [from.latitude, to.latitude, to.longitude - from.longitude].map((deg) => (deg * Math.PI) / 180);
  return 6371 * Math.acos(Math.min(Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(turn), 1));
}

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

/** The profile at a place, with the heights and the eyewall of the radar's own `vortex` profile. */
export function profileAt(own: Profile, { field, motion }: Fit, place: Place): Profile {
  const { site, levels, warnings, areas: _, lowLevelMaximum: __, ...rest } = own;
  const isFar = distanceKm(site, place) > FAR_KM;
  const stormless = levels.some((level) => 'reason' in level && level.reason === 'no-storm');
  const reason = isFar ? 'out-of-range' : stormless ? 'no-storm' : 'core-out-of-sight';
  return {
    site,
    ...rest,
    quantity: 'at-place',
    place: tidy({ ...place, longitude: wrap180(place.longitude) }),
    warnings: isFar ? [...warnings, farWarning(site, place)] : warnings,
    levels: levels.map(({ heightM }) =>
      field && !isFar ? levelAt(field, motion, site, place, heightM) : missing(heightM, reason),
    ),
  };
}

/** Nothing at a height where the storm has too little echo. */
export function windAreasAt({ site }: Profile, { field, motion }: Fit, heightM: number): WindAreas | undefined {
  const parts = field && sliceAt(field, heightM / 1000, motion);
  return field && parts?.length ? areasAt(field, parts, site, heightM) : undefined;
}

function eyewallOf({ site, levels }: Profile, { field, motion }: Fit): Eyewall[] {
  return levels.flatMap(
    ({ heightM }) => (field && eyewallAt(field, sliceAt(field, heightM / 1000, motion) ?? [], site, heightM)) ?? [],
  );
}

/** The radar's own `vortex` profile with the storm's eyewall and wind areas, or the places' profiles, or both. */
export function stormProfiles(own: Profile, fit: Fit, options: FieldOptions): Profile[] {
  const { places = [], areas = [], withRadar } = options;
  const { levels, ...rest } = own;
  const eyewall = eyewallOf(own, fit);
  const whole: Profile = { ...rest, ...(eyewall.length > 0 && { eyewall }), levels };
  const unique = new Map(places.map((place) => [placeKey(place), place]));
  const atPlaces = [...unique.values()].map((place) => profileAt(whole, fit, place));
  if (places.length > 0 && areas.length === 0 && !withRadar) return atPlaces;

  const warnings = [...own.warnings];
  const drawn = areas.flatMap((heightM) => {
    const made = windAreasAt(own, fit, heightM);
    if (!made)
      warnings.push(`there are no wind areas at ${Math.round(heightM)} m, since the radar sees no storm’s core there`);
    return made ?? [];
  });
  return [{ ...whole, warnings, ...(drawn.length > 0 && { areas: drawn }) }, ...atPlaces];
}
