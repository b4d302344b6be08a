import { FIRST_VALID_CODE, gateRangeM, type VelocitySweep } from '../data/volume.js';
import { wrap360 } from '../math/angles.js';

/** The valid gates at one range of one cut, in order of azimuth. */
export interface Ring {
  elevationDeg: number;
  slantRangeM: number;
  azimuthsDeg: number[];
  velocitiesMs: number[];
  nyquistMs: number[];
  /** Where the points came from. */
  source?: { sweep: VelocitySweep; gate: number; radials: number[] };
}

export function radialsByAzimuth({ azimuthsDeg }: VelocitySweep): number[] {
  const radials: number[] = [];
  for (let radial = 0; radial < azimuthsDeg.length; radial++) radials.push(radial);
  return radials.sort((a, b) => azimuthsDeg[a] - azimuthsDeg[b]);
}

export function readRing(sweep: VelocitySweep, gate: number, order = radialsByAzimuth(sweep)): Ring {
  const { codes, gateCount, azimuthsDeg, scale, offset, clippedMs = Infinity } = sweep;
  const radials: number[] = [];
  const ring: Ring = {
    source: { sweep, gate, radials },
    elevationDeg: sweep.elevationDeg,
    slantRangeM: gateRangeM(sweep, gate),
    azimuthsDeg: [],
    velocitiesMs: [],
    nyquistMs: [],
  };
  for (const radial of order) {
    if (codes[radial * gateCount + gate] < FIRST_VALID_CODE) continue;
    const velocityMs = (codes[radial * gateCount + gate] - offset) / scale;
    if (Math.abs(velocityMs) >= clippedMs) continue;
    radials.push(radial);
    ring.azimuthsDeg.push(azimuthsDeg[radial]);
    ring.velocitiesMs.push(velocityMs);
    ring.nyquistMs.push(sweep.nyquistMs[radial]);
  }
  return ring;
}

/** An arc, clockwise from its start. */
export interface Arc {
  startDeg: number;
  widthDeg: number;
}

/** The empty arcs wider than `minWidthDeg` between sorted azimuths. */
export function findGaps(azimuthsDeg: readonly number[], minWidthDeg: number): Arc[] {
  const gaps: Arc[] = [];
  for (let i = 0; i < azimuthsDeg.length; i++) {
    const widthDeg = (i + 1 < azimuthsDeg.length ? azimuthsDeg[i + 1] : azimuthsDeg[0] + 360) - azimuthsDeg[i];
    if (widthDeg > minWidthDeg) gaps.push({ startDeg: azimuthsDeg[i], widthDeg });
  }
  return gaps;
}

/** Whether an azimuth lies in one of the arcs, or within `marginDeg` of it. */
export function inArcs(azimuthDeg: number, arcs: readonly Arc[], marginDeg = 0): boolean {
  return arcs.some((arc) => wrap360(azimuthDeg - arc.startDeg + marginDeg) < arc.widthDeg + 2 * marginDeg);
}
