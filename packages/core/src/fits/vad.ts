import { RADIANS, toWind, wrap360 } from '../math/angles.js';
import { harmonicCurve, harmonicRow } from '../math/harmonics.js';
import { LeastSquares } from '../math/least-squares.js';
import { countTrue } from '../math/statistics.js';
import type { CleanRing } from '../rings/clean.js';
import { findGaps } from '../rings/ring.js';
import { keptRmsMs, peakDetails, type RingFit } from './fit.js';

/** Thresholds of the operational method. */
export interface VadOptions {
  /** A fit with this RMS or more is ND. Default 5. */
  maxRmsMs: number;
  /** A fit with this offset or more is ND. Default 7. */
  maxOffsetMs: number;
}

export const VAD_DEFAULTS: VadOptions = { maxRmsMs: 5, maxOffsetMs: 7 };

/** Across a gap this wide, a sine can hide that the flow is curved. The operational method does not look, so ours only marks it. */
const WIDE_GAP_DEG = 44.5;

/** Least squares of a constant and the first harmonic: `[offset, east, north]` along the beam. */
export function fitSine(ring: Pick<CleanRing, 'azimuthsDeg' | 'velocitiesMs'>, kept: readonly boolean[]): number[] {
  const system = new LeastSquares(3);
  const row: number[] = [];
  for (let i = 0; i < kept.length; i++) {
    if (kept[i]) system.add(harmonicRow(ring.azimuthsDeg[i], 1, row), ring.velocitiesMs[i]);
  }
  return system.solve();
}

/** The operational WSR-88D fit, without its correction for fall speed. */
export function fitVad(ring: CleanRing, options: VadOptions, minPoints: number): RingFit {
  const first = harmonicCurve(fitSine(ring, ring.usable));
  const firstRmsMs = keptRmsMs(ring, ring.usable, first);
  // Clutter pulls velocities toward zero, so only that side is filtered.
  const kept = ring.usable.map((usable, i) => {
    const curveMs = first(ring.azimuthsDeg[i]);
    return usable && Math.sign(curveMs) * (curveMs - ring.velocitiesMs[i]) <= firstRmsMs;
  });

  const coefficients = fitSine(ring, kept);
  const [offsetMs, eastMs, northMs] = coefficients;
  const curve = harmonicCurve(coefficients);
  const rmsMs = keptRmsMs(ring, kept, curve);
  const { speedMs: amplitudeMs, directionDeg } = toWind({ eastMs, northMs });
  const peaks = peakDetails({
    inboundPeak: { azimuthDeg: directionDeg, velocityMs: offsetMs - amplitudeMs },
    outboundPeak: { azimuthDeg: wrap360(directionDeg + 180), velocityMs: offsetMs + amplitudeMs },
  });

  const symmetric = Math.abs(offsetMs) < options.maxOffsetMs && Math.abs(offsetMs) <= amplitudeMs;
  const outcome = (): RingFit['outcome'] => {
    if (countTrue(kept) < minPoints) return { status: 'ND', reason: 'too-few-points' };
    if (rmsMs >= options.maxRmsMs) return { status: 'ND', reason: 'rms-too-high' };
    if (!symmetric) return { status: 'ND', reason: 'not-symmetric' };
    const gapsDeg = findGaps(
      ring.azimuthsDeg.filter((_, i) => ring.usable[i]),
      WIDE_GAP_DEG,
    ).map(({ widthDeg }) => widthDeg);
    const gapDeg = gapsDeg.length > 0 ? Math.round(Math.max(...gapsDeg)) : undefined;
    return { speedMs: amplitudeMs / Math.cos(ring.elevationDeg * RADIANS), directionDeg, gapDeg };
  };
  return { outcome: outcome(), details: { rmsMs, ...peaks, symmetric }, kept, curve, gaps: [] };
}
