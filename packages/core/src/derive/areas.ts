import { contours } from 'd3-contour';
import { tidy } from '../analysis/level.js';
import type { Polygons, WindAreas } from '../data/profile.js';
import { cellPlace, degreeKm, type Grid, gridOffsets } from '../geometry/geodesy.js';
import type { Place } from '../geometry/place.js';
import { KNOT_MS } from '../geometry/units.js';
import { toWind, wrap180, wrap360 } from '../math/angles.js';
import { clamp, round } from '../math/statistics.js';
import type { Observations } from '../observe/observe.js';
import type { StormFit, Vortex } from '../storm/follow.js';
import { coreAt } from '../storm/model.js';
import { scanMargins } from './coverage.js';
import { Layer } from './wind-at.js';

/** The Hurricane Center's wind radii, and a major hurricane. */
export const AREA_SPEEDS_KT = [34, 50, 64, 96];
const STEP_KM = { radii: 0.11, min: 2, max: 3 };
/** The unknown is drawn this far beyond the radar's range. */
const SURROUND_KM = 25;
/** A range that takes the degrees at the radar for those everywhere is within this factor of the true one. */
const ROUGH_SLACK = 1.05;
const BARB_SPACING_KM = 20;
/** Near an edge, a margin of 1 counts as this speed, so that an area cut short by the unknown ends where that begins. */
const MARGIN_MS = 6;
/** No value is nearer its contour than this, so that rounding cannot make an outline touch itself. */
const CLEARANCE_MS = 0.1;

/** The wind is worked out on these spokes, and on circles that grow by this factor from this many radii of maximum wind. */
const NET = { spokes: 32, growth: 1.12, firstRadii: 0.3 };

/**
 * Two parts of the wind, its uncertainty, and the least margin. The net holds tangential and radial, and gives east and north.
 * It also holds the state's part of the uncertainty.
 */
type Node = number[];

/** Interpolates a polar net round the center, which has a tenth of a grid's points and the same detail in the core. */
function windNet(scan: Observations, vortex: Vortex, heightKm: number): (x: number, y: number) => Node {
  const layer = new Layer(scan, vortex, heightKm);
  const core = coreAt(vortex.mean, heightKm);
  const firstKm = NET.firstRadii * core.radiusKm;
  const nodes: Node[] = [];
  const nodeAt = (circle: number, spoke: number): Node => {
    const index = circle * NET.spokes + (spoke % NET.spokes);
    if (nodes[index]) return nodes[index];
    const [km, angle] = [firstKm * (NET.growth ** circle - 0.999), (2 * Math.PI * spoke) / NET.spokes];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [x, y] = [core.x + km * cos, core.y + km * sin];
    // The state's uncertainty is smooth, so only every other circle and spoke works it out.
    const [outward, onward] = spoke % 2 ? [0, 1] : [circle % 2, 0];
    const sideMs = (side: number): number => nodeAt(circle + side * outward, spoke + side * onward)[4];
    const stateMs = outward + onward > 0 ? (sideMs(-1) + sideMs(1)) / 2 : undefined;
    const { wind, margins } = layer.read(x, y, stateMs);
    const { eastMs, northMs, uncertaintyMs, parts } = wind ?? layer.windAt(x, y, stateMs);
    const margin = Math.min(1, ...margins.map(([, each]) => Math.max(each, -1)));
    nodes[index] = [northMs * cos - eastMs * sin, eastMs * cos + northMs * sin, uncertaintyMs, margin, parts.state];
    return nodes[index];
  };
  return (x, y) => {
    const dx = x - core.x;
    const dy = y - core.y;
    const km = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    const circle = Math.log(km / firstKm + 1) / Math.log(NET.growth);
    const spoke = NET.spokes * (Math.atan2(dy, dx) / (2 * Math.PI) + 1);
    const sum: Node = [0, 0, 0, 0];
    for (let corner = 0; corner < 4; corner++) {
      const node = nodeAt(Math.floor(circle) + (corner >> 1), Math.floor(spoke) + (corner & 1));
      const share = (corner >> 1 ? circle % 1 : 1 - (circle % 1)) * (corner & 1 ? spoke % 1 : 1 - (spoke % 1));
      for (let i = 0; i < 4; i++) sum[i] += share * node[i];
    }
    return [(sum[1] * dx - sum[0] * dy) / km, (sum[1] * dy + sum[0] * dx) / km, sum[2], sum[3]];
  };
}

/** One grid, or two that meet at the antimeridian, where RFC 7946 asks for a cut. */
function gridsRound(radar: Place, reachKm: number, stepKm: number): Grid[] {
  const [eastDeg, northDeg] = degreeKm(radar).map((km) => stepKm / km);
  const half = Math.ceil(reachKm / stepKm);
  const edge = radar.longitude < 0 ? -180 : 180;
  const beforeEdge = half + Math.round((edge - radar.longitude) / eastDeg);
  const grid = (west: number, columns: number): Grid => ({
    west,
    south: radar.latitude - half * northDeg,
    stepDeg: [eastDeg, northDeg],
    size: [columns, 2 * half],
  });
  if (beforeEdge < 0 || beforeEdge > 2 * half) return [grid(radar.longitude - half * eastDeg, 2 * half)];
  return [grid(180 - beforeEdge * eastDeg, beforeEdge), grid(-180, 2 * half - beforeEdge)].filter(
    ({ size }) => size[0] > 0,
  );
}

/** Where the values are positive, with outer rings counterclockwise. */
function outline({ west, south, stepDeg, size }: Grid, valueMs: (cell: number) => number): Polygons {
  const cleared = new Float64Array(size[0] * size[1]);
  for (let i = 0; i < cleared.length; i++) {
    const ms = valueMs(i);
    cleared[i] = ms > 0 ? clamp(ms, CLEARANCE_MS, 15) : clamp(ms, -15, -CLEARANCE_MS);
  }
  return contours()
    .size(size)
    .contour(cleared as unknown as number[], 0)
    .coordinates.map((rings) =>
      rings.map((ring) =>
        ring.map(([i, j]) => [round(west + i * stepDeg[0], 4), round(south + j * stepDeg[1], 4)]).reverse(),
      ),
    );
}

/** Where the fitted wind at one height passes each threshold, and where it is not known. Nothing if it is known nowhere. */
function areasAt(scan: Observations, vortex: Vortex, heightM: number): WindAreas | undefined {
  const [radar, heightKm] = [scan.site, heightM / 1000];
  const stepKm = clamp(STEP_KM.radii * coreAt(vortex.mean, heightKm).radiusKm, STEP_KM.min, STEP_KM.max);
  const reachKm = scan.rangeKm + SURROUND_KM;
  const windAt = windNet(scan, vortex, heightKm);
  // By range, in steps of 100 m.
  const scanned = Array.from({ length: 10 * Math.ceil(reachKm) }, (_, i) =>
    Math.min(...scanMargins(scan, i / 10, heightKm).map(([, margin]) => margin)),
  );
  const scannedKm = scanned.findLastIndex((margin) => margin > -1) / 10;
  let isKnown = false;
  const barbStride = Math.round(BARB_SPACING_KM / stepKm);
  const areas: WindAreas = {
    heightM,
    above: AREA_SPEEDS_KT.map((kt) => ({ speedMs: round(kt * KNOT_MS, 2), polygons: [] })),
    unknown: [],
    barbs: [],
  };
  const [eastKm, northKm] = degreeKm(radar);
  for (const grid of gridsRound(radar, reachKm, stepKm)) {
    const [columns, rows] = grid.size;
    const offsetAt = gridOffsets(radar, grid);
    const [speedsMs, knownMs, insideMs] = [0, -MARGIN_MS, 0].map((ms) => new Float64Array(columns * rows).fill(ms));
    for (let cell = 0; cell < columns * rows; cell++) {
      const i = cell % columns;
      const j = Math.floor(cell / columns);
      const { latitude, longitude } = cellPlace(grid, i, j);
      const roughKm = Math.sqrt(
        (wrap180(longitude - radar.longitude) * eastKm) ** 2 + ((latitude - radar.latitude) * northKm) ** 2,
      );
      insideMs[cell] = reachKm - 2 * stepKm - roughKm;
      if (roughKm > ROUGH_SLACK * scannedKm) continue;
      const { x, y, turnDeg } = offsetAt(i, j);
      const node = windAt(x, y);
      const margin = Math.min(node[3], scanned[Math.round(10 * Math.sqrt(x * x + y * y))] ?? -1);
      speedsMs[cell] = Math.sqrt(node[0] * node[0] + node[1] * node[1]);
      knownMs[cell] = MARGIN_MS * Math.max(margin, -1) || -MARGIN_MS;
      isKnown ||= margin > 0;
      if (!(margin > 0) || i % barbStride > 0 || j % barbStride > 0) continue;
      const { speedMs, directionDeg } = toWind({ eastMs: node[0], northMs: node[1] });
      areas.barbs.push(
        tidy({ latitude, longitude, speedMs, directionDeg: wrap360(directionDeg + turnDeg), uncertaintyMs: node[2] }),
      );
    }
    for (const { speedMs, polygons } of areas.above)
      polygons.push(...outline(grid, (cell) => Math.min(speedsMs[cell] - speedMs, knownMs[cell])));
    areas.unknown.push(...outline(grid, (cell) => Math.min(-knownMs[cell], insideMs[cell])));
  }
  return isKnown ? areas : undefined;
}

/** The areas at those of the heights where any wind is known. */
export function windAreasAt({ verdict, scan, vortex }: StormFit, heightsM: readonly number[] = []): WindAreas[] {
  if (verdict !== 'followed' || !vortex || vortex.isBlind) return [];
  return heightsM.flatMap((heightM) => areasAt(scan, vortex, heightM) ?? []);
}
