import { BEAM_WIDTH_RAD } from '../beam.js';
import type { CellRing } from '../center/cells.js';
import { missMs } from '../center/fit-vortex.js';
import { distanceKm, radiiAway, radiusKm, rotationShare, type Vortex, windAlong } from '../center/vortex.js';
import { RADIANS, type Vector } from '../math/angles.js';
import { applyRow } from '../math/sparse-system.js';
import { clamp, nineInTenRadius, robustSpread } from '../math/statistics.js';
import { Basis, FRICTION_DEPTH_KM } from './basis.js';
import { type Layers, RING_SHARE } from './layers.js';
import { areaWorth, type Observation, solveLayer } from './solve.js';

const MIN_CELLS = 60;
/** The model is less to be trusted far from the radar: a cell at this range counts for half. */
const TRUST_KM = 35;
/** The share of the speed that is blurred by a beam as deep as it is high. */
const BLUR_SHARE = 0.01;
/** The parametric vortex usually misses by this share of the wind. The bumps shrink or grow with that, within bounds. */
const IRREGULARITY = { usualShare: 0.05, min: 0.45, max: 1.1 };
/**
 * The spreads are wide, so that the fit follows the data. A share of their radius holds the truth nine times in ten: more
 * of it low down, near the core, and within `EYE_RADII` of the center.
 */
const RADIUS_SHARE = { least: 0.22, low: 0.65, core: 0.55, eye: 0.3 };
const [LOW_KM, EYE_RADII] = [3, 0.6];
/** High over the eye, the wind is mostly that of the center's lean, which the beams hardly see. */
const LEAN = { fromKm: 6, perKm: 0.15 };
/** A real storm is less regular on its unseen side than the model is. The gain was set by blanking real cyclones. */
const BLIND = { sectors: 24, gain: 1.3 };
/** The share of the speed by which a layer near the ground hides the wind's change with height. */
const FRICTION_SHARE = 0.016;

/** The wind over the radar at one height, by the fitted storm. */
export interface Estimate {
  wind: Vector;
  /** The radius that holds the true wind nine times in ten. */
  uncertaintyMs: number;
  /** Of the cells about the model. */
  rmsMs: number;
  /** The range of the nearest echo in the layer. */
  nearestKm: number;
  ringCount: number;
  /** How near the cells' misses come to a fold: 1 is half a Nyquist interval. */
  foldRisk: number;
}

/** A storm that the parametric vortex already fits well has small waves where the beams cannot see, too. */
function irregularityOf(vortex: Vortex, rings: readonly CellRing[]): number {
  const missesMs = rings.flatMap(({ cells }) => cells.map((cell) => missMs(windAlong(vortex, cell), cell)));
  const speedMs = Math.abs(vortex.rotationMs) * rotationShare(vortex, radiiAway(vortex) * radiusKm(vortex));
  return clamp(robustSpread(missesMs) / (IRREGULARITY.usualShare * speedMs + 1e-6), IRREGULARITY.min, IRREGULARITY.max);
}

function observe(rings: readonly CellRing[], basis: Basis, layers: Layers, heightKm: number): Observation[] {
  const halfKm = layers.halfDepthKm(heightKm);
  const nearness = (ring: CellRing): number => Math.exp(-(((ring.heightKm - heightKm) / halfKm) ** 2));
  return rings.flatMap((ring) => {
    const { rangeKm, elevationDeg, cells } = ring;
    // Several cuts can pass through the layer over the same ground.
    const overlap = rings.reduce(
      (sum, other) => sum + nearness(other) * Math.max(1 - Math.abs(Math.log(other.rangeKm / rangeKm)) / RING_SHARE, 0),
      0,
    );
    const areaKm2 = (2 * Math.PI * RING_SHARE * rangeKm ** 2) / (cells.length + ring.empty.length);
    const worth = (areaWorth(areaKm2) * nearness(ring)) / Math.max(overlap, 1) / (1 + (rangeKm / TRUST_KM) ** 2);
    const blur = (BLUR_SHARE * rangeKm * BEAM_WIDTH_RAD) / Math.max(ring.heightKm - layers.antennaKm, 0.03);
    return cells.map((cell) => {
      const { modelMs, row } = basis.at(cell, Math.tan(elevationDeg * RADIANS));
      return { cell, modelMs, row, worth, blurMs: blur * modelMs };
    });
  });
}

/** The share of the circle with no echo at any range. */
function blindShare(rings: readonly CellRing[]): number {
  const seen = rings.flatMap(({ cells }) =>
    cells.map(({ azimuthDeg }) => Math.floor((azimuthDeg * BLIND.sectors) / 360)),
  );
  return Math.max(1 - new Set(seen).size / BLIND.sectors, 0);
}

function radiusShare(vortex: Vortex, riseKm: number): number {
  const { least, low, core, eye } = RADIUS_SHARE;
  const inEye = Math.max(1 - distanceKm(vortex) / radiusKm(vortex) / EYE_RADII, 0);
  const inCore = radiiAway(vortex) ** -2;
  const leaning =
    1 + LEAN.perKm * Math.max(riseKm - LEAN.fromKm, 0) * Math.max(1 - distanceKm(vortex) / radiusKm(vortex), 0);
  return leaning * (least + low * (1 - inCore) * Math.exp(-riseKm / LOW_KM) + core * inCore + eye * inEye);
}

/** One Gaussian model of the whole layer, so that gaps and blind directions show in the uncertainty. */
export function estimateWind(layers: Layers, heightKm: number): Estimate | undefined {
  const rings = layers.ringsAt(heightKm).filter(({ cells }) => cells.length > 0);
  if (rings.reduce((count, { cells }) => count + cells.length, 0) < MIN_CELLS) return undefined;
  const vortex = layers.vortexAt(heightKm);
  const basis = new Basis(
    vortex,
    Math.max(...rings.map(({ rangeKm }) => rangeKm)),
    heightKm - layers.antennaKm,
    irregularityOf(vortex, rings),
  );
  const observations = observe(rings, basis, layers, heightKm);

  const { system, unknowns, rmsMs, foldRisk } = solveLayer(observations, basis);
  const [east, north] = [1, 0].map((east) => basis.at({ x: 0, y: 0, east, north: 1 - east, heightKm }, 0));
  const [[eastVariance, covariance], [, northVariance]] = system.covarianceOf([east.row, north.row]);
  return {
    wind: {
      eastMs: east.modelMs + applyRow(east.row, unknowns),
      northMs: north.modelMs + applyRow(north.row, unknowns),
    },
    uncertaintyMs: Math.hypot(
      radiusShare(vortex, heightKm - layers.antennaKm) *
        (1 + BLIND.gain * Math.sqrt(blindShare(rings))) *
        nineInTenRadius(eastVariance, northVariance, covariance),
      FRICTION_SHARE *
        Math.hypot(east.modelMs, north.modelMs) *
        Math.exp((layers.antennaKm - heightKm) / FRICTION_DEPTH_KM),
    ),
    rmsMs,
    nearestKm: Math.min(...rings.map(({ rangeKm }) => rangeKm)),
    ringCount: rings.length,
    foldRisk,
  };
}
