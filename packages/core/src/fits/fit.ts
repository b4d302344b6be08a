import type { LevelDetails, MissingLevel, Peak } from '../data/profile.js';
import { type Wind, wrap180 } from '../math/angles.js';
import { rootMeanSquare } from '../math/statistics.js';
import type { CleanRing } from '../rings/clean.js';
import { type Arc, inArcs } from '../rings/ring.js';

export type Curve = (azimuthDeg: number) => number;
export type Refusal = Pick<MissingLevel, 'status' | 'reason'>;

/** What a method makes of one ring. */
export interface RingFit {
  /** The wind, or why there is none. */
  outcome: (Wind & { uncertaintyMs?: number; gapDeg?: number }) | Refusal;
  details: Omit<LevelDetails, 'heightM'> & { rmsMs: number };
  kept: boolean[];
  curve: Curve;
  /** Where the curve means nothing. */
  gaps: Arc[];
}

export interface Peaks {
  inboundPeak: Peak;
  outboundPeak: Peak;
}

export function keptRmsMs(ring: CleanRing, kept: readonly boolean[], curve: Curve): number {
  const residualsMs: number[] = [];
  for (let i = 0; i < kept.length; i++)
    if (kept[i]) residualsMs.push(ring.velocitiesMs[i] - curve(ring.azimuthsDeg[i]));
  return rootMeanSquare(residualsMs);
}

const PEAK_STEP_DEG = 1;

/** The curve's extremes outside `gaps`. The search starts at `originDeg`, so that it turns with the ring. */
export function findPeaks(curve: Curve, originDeg: number, gaps: readonly Arc[] = []): Peaks {
  const inboundPeak = { azimuthDeg: originDeg, velocityMs: Infinity };
  const outboundPeak = { azimuthDeg: originDeg, velocityMs: -Infinity };
  const visit = (azimuthDeg: number): void => {
    if (gaps.length > 0 && inArcs(azimuthDeg, gaps, -1e-6)) return;
    const velocityMs = curve(azimuthDeg);
    if (velocityMs < inboundPeak.velocityMs) Object.assign(inboundPeak, { azimuthDeg, velocityMs });
    if (velocityMs > outboundPeak.velocityMs) Object.assign(outboundPeak, { azimuthDeg, velocityMs });
  };
  for (let turnDeg = 0; turnDeg < 360; turnDeg += 2 * PEAK_STEP_DEG) visit((originDeg + turnDeg) % 360);
  for (const { azimuthDeg } of [{ ...inboundPeak }, { ...outboundPeak }]) {
    for (let tenth = -20; tenth <= 20; tenth++) visit((azimuthDeg + 360 + (tenth * PEAK_STEP_DEG) / 10) % 360);
  }
  return { inboundPeak, outboundPeak };
}

/** The peaks with the two figures that follow from them: ΔAZ, and the offset of Wood's equation 10. */
export function peakDetails(peaks: Peaks): Peaks & { deltaAzimuthDeg: number; offsetMs: number } {
  const { inboundPeak, outboundPeak } = peaks;
  return {
    ...peaks,
    deltaAzimuthDeg: Math.abs(wrap180(outboundPeak.azimuthDeg - inboundPeak.azimuthDeg)),
    offsetMs: (inboundPeak.velocityMs + outboundPeak.velocityMs) / 2,
  };
}
