import type { Probe } from '../center/cells.js';
import {
  distanceKm,
  PARAMETERS,
  type Parameter,
  radiusKm,
  rotationShare,
  type Vortex,
  windAlong,
} from '../center/vortex.js';
import type { SparseRow } from '../math/sparse-system.js';

/*
 * What the parametric vortex leaves, as a linear model. Its unknowns are changes to the vortex's own parameters; changes
 * with height within the layer; flow near the radar that belongs to no storm-wide pattern; and, on bumps in log radius,
 * the rotation, the inflow and waves in both.
 */

const PARAMETER_SPREADS: Record<Parameter, number> = {
  x: 1.5,
  y: 1.5,
  logRadius: 0.1,
  growth: 0.3,
  decay: 0.1,
  rotationMs: 5,
  inflowMs: 5,
  eastMs: 4,
  northMs: 4,
  eastShearMs: 3,
  northShearMs: 3,
  cos1: 0.04,
  sin1: 0.04,
};
/** Per km of height, in km: the change in the radius of maximum wind, and in the center's two coordinates. */
const SLOPE_SPREADS = [1.2, 0.8, 0.8];
const FALL_SPREAD_MS = 2;
/** Per km, as a share of the rotation: aloft, and what friction adds to that near the ground. */
const SHEAR = { aloft: 0.06, friction: 0.4 };
export const FRICTION_DEPTH_KM = 0.7;
const WAVENUMBERS = 3;
/** The bumps' spacing in log radius: a second eyewall is narrow, and waves are broad. */
const SPACING = { round: 0.25, waves: 0.75 };
/** The bumps start this many radii of maximum wind out, and the innermost carries on to the center. */
const FIRST_RADII = 0.15;
/** The bumps' spreads, as shares of the rotation there; a wave's is divided by its wavenumber. */
const SHARE = { rotation: 0.1, inflow: 0.07, waves: 0.09 };
/** Inside the eyewall the profile is least certain, so a bump there takes the rotation this much further out. */
const INNER_REACH = 1.5;
const MIN_SPREAD_MS = 0.2;
/** Flow near the radar comes at these scales, with this share of the storm's own change over that distance. */
const LOCAL = { scalesKm: [8, 20], share: 0.06, minMs: 0.1 };

interface Bumps {
  firstLog: number;
  spacing: number;
  count: number;
  /** The index of the first unknown, and the number to each bump. */
  start: number;
  width: number;
}

export class Basis {
  /** For each unknown. */
  readonly spreads: number[];
  private readonly vortex: Vortex;
  private readonly round: Bumps;
  private readonly waves: Bumps;
  private readonly slopes: number[] = [];

  /** For probes within `reachKm` of the radar, in a layer `riseKm` above it. `irregularity` scales the bumps. */
  constructor(vortex: Vortex, reachKm: number, riseKm: number, irregularity: number) {
    this.vortex = vortex;
    const [radius, distance] = [radiusKm(vortex), distanceKm(vortex)];
    const speedMs = (fromCenterKm: number): number => Math.abs(vortex.rotationMs) * rotationShare(vortex, fromCenterKm);
    const shearMs =
      Math.abs(vortex.rotationMs) * (SHEAR.aloft + SHEAR.friction * Math.exp(-riseKm / FRICTION_DEPTH_KM));
    const localMs = (km: number): number =>
      Math.hypot(
        LOCAL.minMs,
        (LOCAL.share * speedMs(Math.max(distance, radius)) * km) / Math.max(distance, radius, km),
      );
    this.spreads = [
      ...PARAMETERS.map((name) => PARAMETER_SPREADS[name]),
      ...[shearMs, shearMs, shearMs, shearMs],
      ...SLOPE_SPREADS,
      FALL_SPREAD_MS,
      ...LOCAL.scalesKm.flatMap((km) => [localMs(km), localMs(km)]),
    ];
    const firstLog = Math.log(Math.max(distance - reachKm, FIRST_RADII * radius));
    const addBumps = (spacing: number, shares: number[]): Bumps => {
      const count = Math.ceil(Math.max(Math.log(distance + reachKm) - firstLog, 0) / spacing) + 3;
      const start = this.spreads.length;
      for (let i = 0; i < count; i++) {
        const km = Math.exp(firstLog + (i - 1) * spacing);
        const scaleMs = speedMs(km < radius ? Math.min(INNER_REACH * km, radius) : km);
        this.spreads.push(...shares.map((share) => Math.hypot(irregularity * share * scaleMs, MIN_SPREAD_MS)));
      }
      return { firstLog, spacing, count, start, width: shares.length };
    };
    this.round = addBumps(SPACING.round, [SHARE.rotation, SHARE.inflow]);
    this.waves = addBumps(
      SPACING.waves,
      Array.from({ length: 4 * WAVENUMBERS }, (_, i) => SHARE.waves / (1 + (i >> 2))),
    );
  }

  /** The vortex's own wind along the probe, and the row for what may be added to it. `slope` is the beam's. */
  at(probe: Probe, slope: number): { modelMs: number; row: SparseRow } {
    const { vortex, slopes } = this;
    const { x, y, east, north } = probe;
    const modelMs = windAlong(vortex, probe, slopes);
    const aboveKm = probe.heightKm - vortex.heightKm;
    const [byX, byY, byRadius, , , byRotation, byInflow] = slopes;
    const values = slopes.slice();
    values.push(byRotation * aboveKm, byInflow * aboveKm, byRotation * aboveKm ** 2, byInflow * aboveKm ** 2);
    values.push((byRadius * aboveKm) / radiusKm(vortex), byX * aboveKm, byY * aboveKm, slope);
    for (const km of LOCAL.scalesKm) {
      const near = Math.exp(-(x * x + y * y) / (2 * km * km));
      values.push(near * east, near * north);
    }
    const row = { indexes: values.map((_, i) => i), values };

    const [dx, dy] = [x - vortex.x, y - vortex.y];
    const fromCenterKm = Math.sqrt(dx * dx + dy * dy) + 1e-6;
    const [cos, sin] = [dx / fromCenterKm, dy / fromCenterKm];
    const [round, outward] = [cos * north - sin * east, cos * east + sin * north];
    const waves: number[] = [];
    for (let k = 0, cosK = cos, sinK = sin; k < WAVENUMBERS; k++) {
      waves.push(round * cosK, round * sinK, outward * cosK, outward * sinK);
      const next = cosK * cos - sinK * sin;
      sinK = sinK * cos + cosK * sin;
      cosK = next;
    }
    addToRow(row, this.round, Math.log(fromCenterKm), [round, outward]);
    addToRow(row, this.waves, Math.log(fromCenterKm), waves);
    return { modelMs, row };
  }
}

/** Quadratic B-splines: three bumps reach any one radius. */
function addToRow(
  { indexes, values }: SparseRow,
  { firstLog, spacing, count, start, width }: Bumps,
  logKm: number,
  terms: number[],
): void {
  const position = Math.min(Math.max((logKm - firstLog) / spacing, 0) + 1, count - 2);
  const middle = Math.round(position);
  const off = position - middle;
  for (let bump = -1; bump <= 1; bump++) {
    const height = bump === 0 ? 0.75 - off * off : (0.5 + bump * off) ** 2 / 2;
    for (let i = 0; i < width; i++) {
      indexes.push(start + (middle + bump) * width + i);
      values.push(height * terms[i]);
    }
  }
}
