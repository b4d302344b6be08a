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

/**
 * Away from the radar, the wind rests on what the beams cannot see, so the storm's strength, its shape and the uniform
 * flow must be free to trade against each other. Broad bumps in the rotation stand for shapes other than the vortex's.
 */
const STORM_WIDE = {
  spreads: { rotationMs: 15, eastMs: 12, northMs: 12, decay: 0.2, growth: 0.5 } as Partial<Record<Parameter, number>>,
  waves: 0.09,
  broad: 0.25,
};

const [X, Y, RADIUS, ROTATION, INFLOW] = (['x', 'y', 'logRadius', 'rotationMs', 'inflowMs'] as const).map((name) =>
  PARAMETERS.indexOf(name),
);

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
  private readonly blank: SparseRow;
  private readonly terms = new Float64Array(4 * WAVENUMBERS + 1);

  /** For probes within `reachKm` of the radar, in a layer `riseKm` above it. `irregularity` scales the bumps. */
  constructor(vortex: Vortex, reachKm: number, riseKm: number, irregularity: number, stormWide = false) {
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
      ...PARAMETERS.map((name) => (stormWide && STORM_WIDE.spreads[name]) || PARAMETER_SPREADS[name]),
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
    this.waves = addBumps(SPACING.waves, [
      ...Array.from(
        { length: 4 * WAVENUMBERS },
        (_, i) => (stormWide ? STORM_WIDE.waves : SHARE.waves) / (1 + (i >> 2)),
      ),
      ...(stormWide ? [STORM_WIDE.broad / irregularity] : []),
    ]);
    const indexes = [...Array(this.round.start + 3 * (this.round.width + this.waves.width)).keys()];
    this.blank = { indexes, values: indexes.map(() => 0.5) };
  }

  /** A row of the right length, for `at` to fill. */
  emptyRow(): SparseRow {
    return { indexes: this.blank.indexes.slice(), values: this.blank.values.slice() };
  }

  /** The vortex's own wind along the probe, and the row for what may be added to it. `slope` is the beam's. */
  at(probe: Probe, slope: number, row = this.emptyRow()): { modelMs: number; row: SparseRow } {
    const { vortex, terms } = this;
    const { x, y, east, north } = probe;
    const { values } = row;
    const modelMs = windAlong(vortex, probe, values);
    const aboveKm = probe.heightKm - vortex.heightKm;
    let at: number = PARAMETERS.length;
    values[at++] = values[ROTATION] * aboveKm;
    values[at++] = values[INFLOW] * aboveKm;
    values[at++] = values[ROTATION] * aboveKm ** 2;
    values[at++] = values[INFLOW] * aboveKm ** 2;
    values[at++] = (values[RADIUS] * aboveKm) / radiusKm(vortex);
    values[at++] = values[X] * aboveKm;
    values[at++] = values[Y] * aboveKm;
    values[at++] = slope;
    for (const km of LOCAL.scalesKm) {
      const near = Math.exp(-(x * x + y * y) / (2 * km * km));
      values[at++] = near * east;
      values[at++] = near * north;
    }

    const dx = x - vortex.x;
    const dy = y - vortex.y;
    const fromCenterKm = Math.sqrt(dx * dx + dy * dy) + 1e-6;
    const cos = dx / fromCenterKm;
    const sin = dy / fromCenterKm;
    const round = cos * north - sin * east;
    const outward = cos * east + sin * north;
    terms[0] = round;
    terms[1] = outward;
    at = fillBumps(row, at, this.round, Math.log(fromCenterKm), terms);
    for (let k = 0, cosK = cos, sinK = sin; k < WAVENUMBERS; k++) {
      terms[4 * k] = round * cosK;
      terms[4 * k + 1] = round * sinK;
      terms[4 * k + 2] = outward * cosK;
      terms[4 * k + 3] = outward * sinK;
      const next = cosK * cos - sinK * sin;
      sinK = sinK * cos + cosK * sin;
      cosK = next;
    }
    terms[4 * WAVENUMBERS] = round;
    fillBumps(row, at, this.waves, Math.log(fromCenterKm), terms);
    return { modelMs, row };
  }
}

/** Quadratic B-splines: three bumps reach any one radius. Returns where the row goes on. */
function fillBumps(
  { indexes, values }: SparseRow,
  from: number,
  { firstLog, spacing, count, start, width }: Bumps,
  logKm: number,
  terms: Float64Array,
): number {
  const position = Math.min(Math.max((logKm - firstLog) / spacing, 0) + 1, count - 2);
  const middle = Math.round(position);
  const off = position - middle;
  let at = from;
  for (let bump = -1; bump <= 1; bump++) {
    const height = bump === 0 ? 0.75 - off * off : (0.5 + bump * off) ** 2 / 2;
    for (let i = 0; i < width; i++, at++) {
      indexes[at] = start + (middle + bump) * width + i;
      values[at] = height * terms[i];
    }
  }
  return at;
}
