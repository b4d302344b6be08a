import type { Probe } from './cells.js';

/** A lopsided vortex with inflow, in a uniform flow with shear. Lengths are in km and speeds in m/s. */
export interface Vortex {
  x: number;
  y: number;
  logRadius: number;
  /** The rotation grows as radius to this power inside the eyewall, and falls by `decay` outside. */
  growth: number;
  decay: number;
  /** At the radius of maximum wind; positive counterclockwise. */
  rotationMs: number;
  inflowMs: number;
  eastMs: number;
  northMs: number;
  /** What the uniform flow gains for each km above `heightKm`. */
  eastShearMs: number;
  northShearMs: number;
  /** The shares by which the rotation varies round the center, in wavenumber 1. */
  cos1: number;
  sin1: number;
  /** The height at which all this holds. It is not fitted. */
  heightKm: number;
}

export const PARAMETERS = [
  'x',
  'y',
  'logRadius',
  'growth',
  'decay',
  'rotationMs',
  'inflowMs',
  'eastMs',
  'northMs',
  'eastShearMs',
  'northShearMs',
  'cos1',
  'sin1',
] as const;
export type Parameter = (typeof PARAMETERS)[number];

/** How sharply the profile turns at its peak. A true Rankine vortex has a corner there. */
const SHARPNESS = 5;

export function radiusKm({ logRadius }: Vortex): number {
  return Math.exp(logRadius);
}

export function distanceKm({ x, y }: Vortex): number {
  return Math.sqrt(x * x + y * y);
}

/** The radar's distance from the center, in radii of maximum wind; 1 anywhere inside the eyewall. */
export function radiiAway(vortex: Vortex): number {
  return Math.max(distanceKm(vortex) / radiusKm(vortex), 1);
}

/** The rotation as a share of its peak, this far from the center. */
export function rotationShare({ logRadius, growth, decay }: Vortex, fromCenterKm: number): number {
  const logRatio = Math.log(fromCenterKm + 1e-3) - logRadius;
  const soft = Math.log((decay + growth * Math.exp(SHARPNESS * logRatio)) / (growth + decay));
  return Math.exp(growth * logRatio - ((growth + decay) * soft) / SHARPNESS);
}

/** The model's wind along the probe. If `slopes` is given, it gets the derivatives, in the order of `PARAMETERS`. */
export function windAlong(vortex: Vortex, probe: Probe, slopes?: number[]): number {
  const { growth, decay, rotationMs, inflowMs } = vortex;
  const { east, north } = probe;
  const dx = probe.x - vortex.x;
  const dy = probe.y - vortex.y;
  const square = dx * dx + dy * dy + 1e-4;
  const fromCenterKm = Math.sqrt(square);
  const logRatio = Math.log(fromCenterKm) - vortex.logRadius;
  // The two power laws of a Rankine vortex, with the corner between them rounded as real eyewalls have it.
  const outer = Math.exp(SHARPNESS * logRatio);
  const blend = decay + growth * outer;
  const soft = Math.log(blend / (growth + decay));
  const gain = Math.exp(growth * logRatio - ((growth + decay) * soft) / SHARPNESS) / fromCenterKm;
  const round = gain * (dx * north - dy * east);
  const inward = -gain * (dx * east + dy * north);
  const cos1 = dx / fromCenterKm;
  const sin1 = dy / fromCenterKm;
  const lean = vortex.cos1 * cos1 + vortex.sin1 * sin1;
  const spinMs = rotationMs * (1 + lean);
  const ownMs = spinMs * round + inflowMs * inward;
  const aboveKm = probe.heightKm - vortex.heightKm;
  if (slopes) {
    const power = growth - ((growth + decay) * growth * outer) / blend;
    const radial = (ownMs * (power - 1)) / square;
    const byLean = rotationMs * round;
    const turning = (byLean * (vortex.sin1 * cos1 - vortex.cos1 * sin1)) / square;
    slopes[0] = -radial * dx - gain * (spinMs * north - inflowMs * east) + turning * dy;
    slopes[1] = -radial * dy + gain * (spinMs * east + inflowMs * north) - turning * dx;
    slopes[2] = -ownMs * power;
    slopes[3] = ownMs * (logRatio - (soft + ((growth + decay) * outer) / blend - 1) / SHARPNESS);
    slopes[4] = (-ownMs * (soft + (growth + decay) / blend - 1)) / SHARPNESS;
    slopes[5] = round * (1 + lean);
    slopes[6] = inward;
    slopes[7] = east;
    slopes[8] = north;
    slopes[9] = east * aboveKm;
    slopes[10] = north * aboveKm;
    slopes[11] = byLean * cos1;
    slopes[12] = byLean * sin1;
  }
  return (
    ownMs +
    (vortex.eastMs + vortex.eastShearMs * aboveKm) * east +
    (vortex.northMs + vortex.northShearMs * aboveKm) * north
  );
}

const OVERHEAD_KM = 9;

/** 1 with the center so near the radar that the beams hardly see the rotation, falling to 0 beyond. */
export function overheadShare(vortex: Vortex): number {
  return 1 / (1 + (distanceKm(vortex) / OVERHEAD_KM) ** 6);
}
