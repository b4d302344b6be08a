import { KNOT_MS } from '../geometry/units.js';
import { RADIANS, type Wind, wrap360 } from '../math/angles.js';
import { countTrue } from '../math/statistics.js';
import type { CleanRing } from '../rings/clean.js';
import { type Arc, findGaps } from '../rings/ring.js';
import { type Curve, findPeaks, keptRmsMs, type Peaks, peakDetails, type RingFit } from './fit.js';
import { doubtShape, doubtSupport } from './peak-checks.js';
import { candidateSpans, GAP_DEG, polynomialFits } from './polynomial.js';

/** Thresholds of Wood's method. The defaults are the paper's, unless marked as ours. */
export interface XvadOptions {
  /** Order of the first fit. Default 6. */
  firstOrder: number;
  /** Highest order of the second fit. Default 10. */
  lastOrder: number;
  /** Points further than this from the first curve are set aside (RMS_VEL_THRES_1). Default 8 kt. */
  filterMs: number;
  /** A fit with an RMS under this is done (RMS_VEL_THRES_2). Default 4 kt. */
  targetRmsMs: number;
  /** A larger offset is BD (SYM_THRES). Default 13 kt. */
  maxOffsetMs: number;
  /** Ours: the share of the points that must survive the filter. Default 0.5. */
  minKeptShare: number;
  /** Ours: divide by the cosine of the elevation, to give the horizontal wind. Default true. */
  correctElevation: boolean;
}

export const XVAD_DEFAULTS: XvadOptions = {
  firstOrder: 6,
  lastOrder: 10,
  filterMs: 8 * KNOT_MS,
  targetRmsMs: 4 * KNOT_MS,
  maxOffsetMs: 13 * KNOT_MS,
  minKeptShare: 0.5,
  correctElevation: true,
};

/** The circle is cut elsewhere than in its gap only if that brings the RMS down to this share. */
const BETTER_CUT_SHARE = 0.8;
/** A filter that sets aside more than this share of a ring may be following a poor curve. */
const SUSPECT_LOSS_SHARE = 0.15;

interface Stage {
  fitStage: 1 | 2;
  order: number;
  span: Arc;
  kept: boolean[];
  curve: Curve;
  rmsMs: number;
}

function fitFirst(ring: CleanRing, order: number): Stage {
  const kept = ring.usable;
  const [usual, other] = candidateSpans(ring).map((span): Stage => {
    const curve = polynomialFits(ring, kept, span, order)(order);
    return { fitStage: 1, order, span, kept, curve, rmsMs: keptRmsMs(ring, kept, curve) };
  });
  return other && other.rmsMs < BETTER_CUT_SHARE * usual.rmsMs ? other : usual;
}

/** Sets aside the points far from the first curve, unless it is that curve which is at fault, as in an eyewall. */
function filterPoints(ring: CleanRing, first: Stage, { filterMs, lastOrder }: XvadOptions): boolean[] {
  const near = (curve: Curve): boolean[] =>
    ring.usable.map((usable, i) => usable && Math.abs(ring.velocitiesMs[i] - curve(ring.azimuthsDeg[i])) <= filterMs);
  const loss = (kept: boolean[]): number => 1 - countTrue(kept) / countTrue(ring.usable);
  const kept = near(first.curve);
  if (loss(kept) <= SUSPECT_LOSS_SHARE) return kept;
  const keptByLast = near(polynomialFits(ring, ring.usable, first.span, lastOrder)(lastOrder));
  return loss(keptByLast) < loss(kept) / 2 ? keptByLast : kept;
}

/** Section 4 of the paper: one fit, and if it is poor, a filter and fits of rising order. */
function fitStages(ring: CleanRing, options: XvadOptions, minPoints: number): Stage {
  const { firstOrder, lastOrder, targetRmsMs } = options;
  let stage = fitFirst(ring, firstOrder);
  if (stage.rmsMs < targetRmsMs) return stage;

  const kept = filterPoints(ring, stage, options);
  if (countTrue(kept) < minPoints) return { ...stage, kept };
  const fitOrder = polynomialFits(ring, kept, stage.span, lastOrder);
  for (let order = Math.min(firstOrder + 1, lastOrder); order <= lastOrder && stage.rmsMs >= targetRmsMs; order++) {
    const curve = fitOrder(order);
    stage = { ...stage, fitStage: 2, order, kept, curve, rmsMs: keptRmsMs(ring, kept, curve) };
  }
  return stage;
}

/** Equations 7 and 8. The maximum's azimuth is measured clockwise from the minimum's, or 8 can be 180° out. */
function windFromPeaks({ inboundPeak, outboundPeak }: Peaks, elevationDeg: number): Wind {
  const clockwiseDeg = wrap360(outboundPeak.azimuthDeg - inboundPeak.azimuthDeg);
  return {
    speedMs: (outboundPeak.velocityMs - inboundPeak.velocityMs) / 2 / Math.cos(elevationDeg * RADIANS),
    directionDeg: wrap360(inboundPeak.azimuthDeg + clockwiseDeg / 2 - 90),
  };
}

/** Wood's experimental VAD: the wind from the two extremes of a polynomial through the ring. */
export function fitXvad(ring: CleanRing, options: XvadOptions, minPoints: number): RingFit {
  const { fitStage, order, span, kept, curve, rmsMs } = fitStages(ring, options, minPoints);
  const gaps = findGaps(
    ring.azimuthsDeg.filter((_, i) => ring.usable[i]),
    GAP_DEG,
  );
  if (countTrue(kept) < Math.max(minPoints, options.minKeptShare * countTrue(ring.usable))) {
    return {
      outcome: { status: 'BD', reason: 'too-few-kept' },
      details: { rmsMs, order, fitStage },
      kept,
      curve,
      gaps,
    };
  }

  const peaks = peakDetails(findPeaks(curve, ring.azimuthsDeg[kept.indexOf(true)], gaps));
  const symmetric = Math.abs(peaks.offsetMs) <= options.maxOffsetMs;
  let reason = doubtSupport(ring, kept, peaks, gaps);
  if (!reason && !symmetric) reason = 'not-symmetric';
  reason ??= doubtShape(curve, peaks, gaps, span.startDeg);
  return {
    outcome: reason ? { status: 'BD', reason } : windFromPeaks(peaks, options.correctElevation ? ring.elevationDeg : 0),
    details: { rmsMs, ...peaks, symmetric, order, fitStage },
    kept,
    curve,
    // The polynomial's two ends do not meet.
    gaps: [...gaps, { startDeg: span.startDeg - 1.5, widthDeg: 3 }],
  };
}
