import { GAP_DEG } from '../fits/polynomial.js';
import { findGaps } from '../rings/ring.js';
import type { Combination } from './combine.js';
import type { Evidence } from './evidence.js';

/*
 * The model takes what lies in a gap to be like the rest of the ring. Real weather is less regular than that, in ways
 * that the rings do show. These gains were set by blanking a quarter of real volumes; docs/validation.md has the check.
 */
const GAIN = { sway: 2, scatter: 1.2, lumps: 2.5, discord: 3.8 };
const NOISE_FLOOR_MS = 0.3;
/** What a gap costs in smooth flow, which the model's covariance already holds. */
const COUNTED_MS = 0.2;
/** In smooth flow, the third and fourth harmonics come to no more than this share of the second. */
const SMOOTH_SHARE = 0.35;
/** And a ring's own wind differs from that at its center by no more than this share. */
const CURVED_SHARE = 0.1;
/** In a wind under this speed, the gates that are set aside as clutter include its own. */
const LIGHT = { speedMs: 8, doubtMs: 4 };

/** What the rings' gaps add to the uncertainty. */
export function gapDoubtMs(all: readonly Evidence[], { wind, rings, swayMs }: Combination): number {
  const total = rings.reduce((sum, { weight }) => sum + weight, 0);
  const mean = (measure: (evidence: Evidence, coefficients: number[]) => number): number =>
    rings.reduce((sum, { weight, coefficients }, i) => sum + weight * measure(all[i], coefficients), 0) / total;
  const gapShare = mean(({ ring, kept }) =>
    findGaps(
      ring.azimuthsDeg.filter((_, i) => kept[i]),
      GAP_DEG,
    ).reduce((sum, { widthDeg }) => sum + widthDeg / 360, 0),
  );
  if (!(gapShare > 0)) return 0;
  const lumpsMs = mean((_, terms) => Math.hypot(...terms.slice(5)) - SMOOTH_SHARE * Math.hypot(terms[3], terms[4]));
  const discordMs = mean(
    (_, [, east, north, ...bend]) =>
      Math.hypot(east - wind.eastMs, north - wind.northMs) - CURVED_SHARE * Math.hypot(bend[0], bend[1]),
  );
  const parts = [
    GAIN.sway * swayMs(),
    GAIN.scatter * (mean(({ scatterMs }) => scatterMs) - NOISE_FLOOR_MS),
    GAIN.lumps * lumpsMs,
    GAIN.discord * (discordMs - NOISE_FLOOR_MS),
    LIGHT.doubtMs * (1 - Math.hypot(wind.eastMs, wind.northMs) / LIGHT.speedMs),
  ];
  return Math.max(Math.sqrt(gapShare) * Math.hypot(...parts.map((ms) => Math.max(ms, 0))) - COUNTED_MS, 0);
}
