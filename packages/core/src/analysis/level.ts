import type { Level, LevelDetails, RingPoints } from '../data/profile.js';
import type { RingFit } from '../fits/fit.js';
import { countTrue, round } from '../math/statistics.js';
import type { CleanRing } from '../rings/clean.js';
import { inArcs } from '../rings/ring.js';

const CURVE_STEP_DEG = 2;

function ringPoints(ring: CleanRing, fit?: RingFit): RingPoints {
  const points: RingPoints = {
    azimuthsDeg: ring.azimuthsDeg.map((azimuthDeg) => round(azimuthDeg, 2)),
    velocitiesMs: ring.velocitiesMs.map((velocityMs) => round(velocityMs, 2)),
    kept: fit?.kept ?? ring.usable,
  };
  if (!fit) return points;
  const azimuthsDeg = Array.from({ length: 360 / CURVE_STEP_DEG + 1 }, (_, i) => i * CURVE_STEP_DEG);
  points.curve = azimuthsDeg
    .filter((azimuthDeg) => !inArcs(azimuthDeg, fit.gaps))
    .map((azimuthDeg) => [azimuthDeg, round(fit.curve(azimuthDeg), 2)]);
  return points;
}

/** Rounds far below the method's precision, so that a saved result equals a fresh one and reads cleanly. */
export function tidy<T extends object>(record: T): T {
  const tidied: Record<string, unknown> = {};
  for (const name of Object.keys(record)) {
    const value = record[name as keyof T];
    if (typeof value === 'number')
      tidied[name] =
        name === 'latitude' || name === 'longitude'
          ? round(value, 5)
          : round(value, 2) % (name.endsWith('Deg') ? 360 : Infinity);
    else if (value !== undefined)
      tidied[name] = value && typeof value === 'object' && !Array.isArray(value) ? tidy(value) : value;
  }
  return tidied as T;
}

/** The public record of one height. Without a fit, the ring must have been rejected. */
export function describeLevel(heightM: number, ring: CleanRing, fit: RingFit | undefined, withPoints: boolean): Level {
  const details: Omit<LevelDetails, 'heightM'> = {
    elevationDeg: ring.elevationDeg,
    slantRangeM: ring.slantRangeM,
    pointCount: ring.azimuthsDeg.length,
    keptCount: fit && countTrue(fit.kept),
    points: withPoints ? ringPoints(ring, fit) : undefined,
  };
  const reason = ring.rejected ?? 'too-few-points';
  if (!fit) return tidy({ heightM, status: reason === 'unsure-unfolding' ? 'BD' : 'ND', reason, ...details });
  if ('reason' in fit.outcome) return tidy({ heightM, ...fit.outcome, ...fit.details, ...details });
  return tidy({ heightM, status: 'ok', ...fit.outcome, ...fit.details, ...details });
}
