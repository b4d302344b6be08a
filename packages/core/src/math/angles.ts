export const RADIANS = Math.PI / 180;

/** The same direction in [0, 360). */
export function wrap360(degrees: number): number {
  const wrapped = degrees - 360 * Math.floor(degrees / 360);
  return wrapped < 360 ? wrapped : 0;
}

/** The same direction in [-180, 180). */
export function wrap180(degrees: number): number {
  return wrap360(degrees + 180) - 180;
}

/** A horizontal velocity: where the air goes. */
export interface Vector {
  eastMs: number;
  northMs: number;
}

/** A wind as people give it: where the air comes from. */
export interface Wind {
  speedMs: number;
  directionDeg: number;
}

export function toWind({ eastMs, northMs }: Vector): Wind {
  return { speedMs: Math.hypot(eastMs, northMs), directionDeg: wrap360(Math.atan2(-eastMs, -northMs) / RADIANS) };
}

export function toVector({ speedMs, directionDeg }: Wind): Vector {
  return { eastMs: -speedMs * Math.sin(directionDeg * RADIANS), northMs: -speedMs * Math.cos(directionDeg * RADIANS) };
}
