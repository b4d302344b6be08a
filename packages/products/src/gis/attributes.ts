import type { Level, Profile } from '@xvad/core';
import { FOOT_M, hasWind, KNOT_MS, round } from '@xvad/core/internal';
import { METHOD_WORDS } from '../words.js';

export type Attributes = Record<string, string | number | boolean>;

/** Leaves out what is unknown. */
export function known(attributes: Record<string, Attributes[string] | undefined>): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)) as Attributes;
}

export function scaled(value: number | undefined, size: number, digits: number): number | undefined {
  return value === undefined ? undefined : round(value / size, digits);
}

/** The flat record of one level that GeoJSON, KML and CSV share. */
export function levelAttributes(profile: Profile, level: Level): Attributes {
  const wind = hasWind(level) ? level : undefined;
  return known({
    site: profile.site.id,
    time: profile.time,
    simulated: profile.simulated,
    method: profile.method,
    quantity: METHOD_WORDS[profile.method].quantity,
    height_m: level.heightM,
    height_ft: scaled(level.heightM, FOOT_M, 0),
    status: level.status,
    reason: hasWind(level) ? undefined : level.reason,
    speed_kt: scaled(wind?.speedMs, KNOT_MS, 1),
    speed_ms: wind?.speedMs,
    direction_deg: wind?.directionDeg,
    rms_kt: scaled(level.rmsMs, KNOT_MS, 1),
    elevation_deg: level.elevationDeg,
    slant_range_m: level.slantRangeM,
    delta_azimuth_deg: level.deltaAzimuthDeg,
  });
}
