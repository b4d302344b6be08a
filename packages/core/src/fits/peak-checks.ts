import { wrap180, wrap360 } from '../math/angles.js';
import type { Peak, Reason } from '../profile.js';
import type { CleanRing } from '../rings/clean.js';
import { type Arc, findGaps, inArcs } from '../rings/ring.js';
import type { Curve, Peaks } from './fit.js';
import { periodicPeaks } from './polynomial.js';

/** A peak this close to a gap may be only the last of the data. */
const GAP_MARGIN_DEG = 5;
/** The filter has taken a whole sector if it leaves this much empty. A sine falls 3% within such a sector. */
const LOST_SECTOR_DEG = 30;
/** A peak rests on the points this close to it, */
const SUPPORT_DEG = 20;
/** and needs this many of them. */
const MIN_SUPPORT = 8;

function both({ inboundPeak, outboundPeak }: Peaks): Peak[] {
  return [inboundPeak, outboundPeak];
}

/** Why the polynomial's peaks cannot be trusted, if they cannot. */
export function doubtPeaks(ring: CleanRing, kept: boolean[], peaks: Peaks, gaps: readonly Arc[]): Reason | undefined {
  const azimuths = (flags: boolean[]): number[] => ring.azimuthsDeg.filter((_, i) => flags[i]);
  const lacksSupport = (flags: boolean[]): boolean =>
    both(peaks).some(
      (peak) =>
        azimuths(flags).filter((deg) => Math.abs(wrap180(deg - peak.azimuthDeg)) <= SUPPORT_DEG).length < MIN_SUPPORT,
    );
  const touches = (arcs: readonly Arc[]): boolean =>
    both(peaks).some((peak) => inArcs(peak.azimuthDeg, arcs, GAP_MARGIN_DEG));

  if (touches(gaps) || lacksSupport(ring.usable)) return 'peak-in-gap';
  // A polynomial can curl into a false peak short of a gap. The periodic fit shows when the real one lies inside.
  if (gaps.length > 0 && both(periodicPeaks(ring, kept)).some((peak) => inArcs(peak.azimuthDeg, gaps)))
    return 'peak-in-gap';
  return touches(findGaps(azimuths(kept), LOST_SECTOR_DEG)) || lacksSupport(kept) ? 'peak-filtered' : undefined;
}

/** A second wave of more than this share of the main one is a storm cell, not a wind. */
const MAX_SECOND_WAVE = 0.35;
const WAVE_STEP_DEG = 5;

/** Equations 7 and 8 assume one crest and one trough. Walks from peak to peak to find the largest other wave. */
export function hasSecondWave(curve: Curve, { inboundPeak, outboundPeak }: Peaks, gaps: readonly Arc[]): boolean {
  const riseDeg = wrap360(outboundPeak.azimuthDeg - inboundPeak.azimuthDeg);
  const limitMs = MAX_SECOND_WAVE * (outboundPeak.velocityMs - inboundPeak.velocityMs);
  let highestMs = inboundPeak.velocityMs;
  let lowestMs = outboundPeak.velocityMs;
  for (let turnDeg = 0; turnDeg < 360; turnDeg += WAVE_STEP_DEG) {
    const azimuthDeg = wrap360(inboundPeak.azimuthDeg + turnDeg);
    if (inArcs(azimuthDeg, gaps, GAP_MARGIN_DEG)) continue;
    const velocityMs = curve(azimuthDeg);
    if (turnDeg < riseDeg) highestMs = Math.max(highestMs, velocityMs);
    else lowestMs = Math.min(lowestMs, velocityMs);
    if ((turnDeg < riseDeg ? highestMs - velocityMs : velocityMs - lowestMs) > limitMs) return true;
  }
  return false;
}
