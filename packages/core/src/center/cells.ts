import { beamRiseM, groundRangeM } from '../beam.js';
import { RADIANS } from '../math/angles.js';
import { clamp, leastBy } from '../math/statistics.js';
import { radialsByAzimuth } from '../rings/ring.js';
import { groupByElevation } from '../rings/select.js';
import { FIRST_VALID_CODE, gateRangeM, type VelocitySweep, type Volume } from '../volume.js';

/** A storm is looked for, and fitted, out to this slant range. */
export const STORM_RANGE_M = 185_000;
/** A cell is about this wide and this deep at most, so that an eyewall's gradient does not fold within it. */
const PATCH_M = 2000;
const MAX_PATCH_RISE_M = 200;
const MAX_CELL_DEG = 8;
/** Steeper beams see more of the rain's fall than of the wind. */
const MAX_ELEVATION_DEG = 35;
/** Gates that agree less than this (1 is all alike) are noise. */
const MIN_AGREEMENT = 0.7;
const MIN_ECHO_SHARE = 0.3;
const CLUTTER_MS = 1;
/** The scale on which to average velocities that cannot be aliased. */
const UNALIASED_SCALE_MS = 64;
const FALL = { rainMs: 6.5, snowMs: 1.5, meltingKm: 4.7 };

/** A place in km east and north of the radar, and the direction along which the wind is taken there. */
export interface Probe {
  x: number;
  y: number;
  east: number;
  north: number;
  /** Above sea level. */
  heightKm: number;
}

/** The mean of a small patch of gates, as a horizontal velocity with the usual fall of rain taken off. */
export interface Cell extends Probe {
  azimuthDeg: number;
  /** NaN where the beam found nothing. It is still aliased. */
  velocityMs: number;
  /** Twice the Nyquist velocity, on the same scale; 0 where nothing is folded. */
  intervalMs: number;
}

/** Cells all the way round, at one range of one cut. */
export interface CellRing {
  rangeKm: number;
  heightKm: number;
  elevationDeg: number;
  /** Those with a velocity. */
  cells: Cell[];
  empty: Cell[];
}

/** One cut for each elevation, from the lowest up: that with the highest Nyquist velocity. */
export function stormCuts({ sweeps }: Volume): VelocitySweep[] {
  return groupByElevation(sweeps)
    .map((group) => leastBy(group, (sweep) => -sweep.nyquistMs[0]) ?? group[0])
    .filter(({ elevationDeg }) => elevationDeg <= MAX_ELEVATION_DEG);
}

const phaseTables = new WeakMap<VelocitySweep, Map<number, Float64Array>>();

/** For each code, the sine and cosine of its velocity as a phase, and 1 if it is near zero. All 0 if it holds no value. */
function phaseTable(sweep: VelocitySweep, nyquistMs: number): Float64Array {
  const tables = phaseTables.get(sweep) ?? new Map<number, Float64Array>();
  const known = tables.get(nyquistMs);
  if (known) return known;
  const { codes, scale, offset, clippedMs = Infinity } = sweep;
  const table = new Float64Array(3 * 256 ** codes.BYTES_PER_ELEMENT);
  for (let code = FIRST_VALID_CODE; 3 * code < table.length; code++) {
    const velocityMs = (code - offset) / scale;
    if (Math.abs(velocityMs) >= clippedMs) continue;
    const phase = (Math.PI * velocityMs) / (nyquistMs || UNALIASED_SCALE_MS);
    table[3 * code] = Math.sin(phase);
    table[3 * code + 1] = Math.cos(phase);
    table[3 * code + 2] = Math.abs(velocityMs) <= CLUTTER_MS ? 1 : 0;
  }
  // A damaged file can give every radial its own Nyquist velocity.
  if (tables.size > 8) tables.clear();
  phaseTables.set(sweep, tables.set(nyquistMs, table));
  return table;
}

/** The patch's velocity along the beam, averaged as phases so that a fold inside it does no harm. */
function patchVelocityMs(sweep: VelocitySweep, radials: number[], firstGate: number, endGate: number): number {
  const { codes, gateCount } = sweep;
  const nyquistMs = sweep.nyquistMs[radials[0]];
  const table = phaseTable(sweep, nyquistMs);
  let sin = 0;
  let cos = 0;
  let stillSin = 0;
  let stillCos = 0;
  let count = 0;
  let still = 0;
  for (const radial of radials) {
    if (sweep.nyquistMs[radial] !== nyquistMs) continue;
    for (let i = radial * gateCount + firstGate, end = radial * gateCount + endGate; i < end; i++) {
      const at = 3 * codes[i];
      if (table[at] === 0 && table[at + 1] === 0) continue;
      count++;
      sin += table[at];
      cos += table[at + 1];
      if (table[at + 2] === 0) continue;
      still++;
      stillSin += table[at];
      stillCos += table[at + 1];
    }
  }
  if (count < Math.max(MIN_ECHO_SHARE * radials.length * (endGate - firstGate), 2)) return NaN;
  // Gates near zero among others that move together are clutter.
  const moving = count - still;
  const isMixed = moving >= count / 3 && cos - stillCos < 0.9 * moving;
  if (isMixed) {
    sin -= stillSin;
    cos -= stillCos;
    count = moving;
  }
  if (sin * sin + cos * cos < (MIN_AGREEMENT * count) ** 2) return NaN;
  return (Math.atan2(sin, cos) * (nyquistMs || UNALIASED_SCALE_MS)) / Math.PI;
}

/** What the patches at one range of a cut have in common. */
interface Band {
  firstGate: number;
  gates: number;
  rangeKm: number;
  heightKm: number;
  widthDeg: number;
}

function bandAt(
  sweep: VelocitySweep,
  antennaHeightM: number,
  slantRangeM: number,
  maxWidthDeg: number,
): Band | undefined {
  const { elevationDeg, gateSpacingM } = sweep;
  const depthM = Math.min(PATCH_M, slantRangeM / 6, MAX_PATCH_RISE_M / Math.abs(Math.sin(elevationDeg * RADIANS)));
  const gates = Math.max(Math.round(depthM / gateSpacingM), 1);
  const firstGate = Math.round((slantRangeM - sweep.firstGateM) / gateSpacingM - (gates - 1) / 2);
  if (firstGate < 0 || firstGate + gates > sweep.gateCount) return undefined;
  const middleM = gateRangeM(sweep, firstGate + (gates - 1) / 2);
  if (middleM > STORM_RANGE_M - PATCH_M) return undefined;
  return {
    firstGate,
    gates,
    rangeKm: groundRangeM(middleM, elevationDeg) / 1000,
    heightKm: (antennaHeightM + beamRiseM(middleM, elevationDeg)) / 1000,
    widthDeg: clamp(PATCH_M / middleM / RADIANS, gates > 1 ? 1.01 : 2.01, maxWidthDeg),
  };
}

function cellOf(sweep: VelocitySweep, band: Band, radials: number[], azimuthDeg: number): Cell {
  const { firstGate, gates, rangeKm, heightKm } = band;
  const [east, north] = [Math.sin(azimuthDeg * RADIANS), Math.cos(azimuthDeg * RADIANS)];
  const level = Math.cos(sweep.elevationDeg * RADIANS);
  const fallMs = FALL.snowMs + (FALL.rainMs - FALL.snowMs) * clamp((FALL.meltingKm - heightKm) / 0.6 + 0.5, 0, 1);
  const alongMs = patchVelocityMs(sweep, radials, firstGate, firstGate + gates);
  const velocityMs = (alongMs + fallMs * Math.sin(sweep.elevationDeg * RADIANS)) / level;
  const intervalMs = (2 * sweep.nyquistMs[radials[0]]) / level;
  return { x: rangeKm * east, y: rangeKm * north, east, north, heightKm, azimuthDeg, velocityMs, intervalMs };
}

/** A cell every `stepDeg` round one range, where `wanted` takes its place. Nothing if the cut does not reach that range. */
export function readCellRing(
  sweep: VelocitySweep,
  antennaHeightM: number,
  slantRangeM: number,
  stepDeg: number,
  wanted?: (x: number, y: number) => boolean,
): CellRing | undefined {
  const { elevationDeg, azimuthsDeg } = sweep;
  const band = bandAt(sweep, antennaHeightM, slantRangeM, stepDeg);
  if (!band) return undefined;
  const { rangeKm, heightKm, widthDeg } = band;
  const order = radialsByAzimuth(sweep);
  const ring: CellRing = { rangeKm, heightKm, elevationDeg, cells: [], empty: [] };
  for (let i = 0; i < order.length; ) {
    const startDeg = azimuthsDeg[order[i]];
    const radials: number[] = [];
    for (; i < order.length && azimuthsDeg[order[i]] < startDeg + stepDeg - 0.25; i++)
      if (azimuthsDeg[order[i]] < startDeg + widthDeg - 0.25) radials.push(order[i]);
    const azimuthDeg = (startDeg + azimuthsDeg[radials[radials.length - 1]]) / 2;
    if (wanted && !wanted(rangeKm * Math.sin(azimuthDeg * RADIANS), rangeKm * Math.cos(azimuthDeg * RADIANS))) continue;
    const cell = cellOf(sweep, band, radials, azimuthDeg);
    (Number.isNaN(cell.velocityMs) ? ring.empty : ring.cells).push(cell);
  }
  return ring;
}

/** The cell of a cut at one range and azimuth. Nothing if the cut does not scan there. */
export function readCell(
  sweep: VelocitySweep,
  antennaHeightM: number,
  slantRangeM: number,
  azimuthDeg: number,
): Cell | undefined {
  const band = bandAt(sweep, antennaHeightM, slantRangeM, MAX_CELL_DEG);
  if (!band) return undefined;
  const { azimuthsDeg } = sweep;
  const order = radialsByAzimuth(sweep);
  const fromDeg = clamp(azimuthDeg - band.widthDeg / 2, 0, 360 - band.widthDeg);
  let i = Math.floor((fromDeg * order.length) / 360);
  while (i > 0 && azimuthsDeg[order[i - 1]] >= fromDeg) i--;
  while (i < order.length && azimuthsDeg[order[i]] < fromDeg) i++;
  const radials: number[] = [];
  for (; i < order.length && azimuthsDeg[order[i]] < fromDeg + band.widthDeg; i++) radials.push(order[i]);
  if (radials.length === 0) return undefined;
  return cellOf(sweep, band, radials, (azimuthsDeg[radials[0]] + azimuthsDeg[order[i - 1]]) / 2);
}
