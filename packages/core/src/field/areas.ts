import { contours } from 'd3-contour';
import { tidy } from '../level.js';
import { toWind, wrap180, wrap360 } from '../math/angles.js';
import { clamp, round } from '../math/statistics.js';
import { degreeKm, offsetOf, type Place } from '../place.js';
import type { Polygons, WindAreas } from '../profile.js';
import { KNOT_MS } from '../units.js';
import type { StormField } from './field.js';
import { meanOver, type Part } from './slice.js';
import { type FieldWind, windAt } from './wind-at.js';

/** The Hurricane Center's wind radii, and a major hurricane. */
export const AREA_SPEEDS_KT = [34, 50, 64, 96];
const STEP_KM = { radii: 0.11, min: 2, max: 3 };
/** The unknown is drawn this far beyond the radar's range. */
const SURROUND_KM = 25;
const BARB_SPACING_KM = 20;
/** Near an edge, a margin of 1 counts as this speed, so that an area cut short by the unknown ends where that begins. */
const MARGIN_MS = 6;
/** No value is nearer its contour than this, so that rounding cannot make an outline touch itself. */
const CLEARANCE_MS = 0.1;

/** Cells evenly spaced in longitude and latitude, from the southwest. */
interface Grid {
  west: number;
  south: number;
  stepDeg: [number, number];
  size: [number, number];
}

/** One grid, or two that meet at the antimeridian, where RFC 7946 asks for a cut. */
function gridsRound(radar: Place, reachKm: number, stepKm: number): Grid[] {
  const [eastDeg, northDeg] = degreeKm(radar.latitude).map((km) => stepKm / km);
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
function outline({ west, south, stepDeg, size }: Grid, valuesMs: number[]): Polygons {
  const cleared = valuesMs.map((ms) => (ms > 0 ? clamp(ms, CLEARANCE_MS, 15) : clamp(ms, -15, -CLEARANCE_MS)));
  return contours()
    .size(size)
    .contour(cleared, 0)
    .coordinates.map((rings) =>
      rings.map((ring) =>
        ring.map(([i, j]) => [round(west + i * stepDeg[0], 4), round(south + j * stepDeg[1], 4)]).reverse(),
      ),
    );
}

/** Where the fitted wind at one height passes each threshold, and where it is not known. `parts` must not be empty. */
export function areasAt(field: StormField, parts: readonly Part[], radar: Place, heightM: number): WindAreas {
  const stepKm = clamp(STEP_KM.radii * meanOver(parts, ({ layer }) => layer.radiusKm), STEP_KM.min, STEP_KM.max);
  const reachKm = field.rangeKm + SURROUND_KM;
  const barbStride = Math.round(BARB_SPACING_KM / stepKm);
  const areas: WindAreas = {
    heightM,
    above: AREA_SPEEDS_KT.map((kt) => ({ speedMs: round(kt * KNOT_MS, 2), polygons: [] })),
    unknown: [],
    barbs: [],
  };
  for (const grid of gridsRound(radar, reachKm, stepKm)) {
    const cells: { speedMs: number; knownMs: number; insideMs: number }[] = [];
    for (let j = 0; j < grid.size[1]; j++) {
      for (let i = 0; i < grid.size[0]; i++) {
        const place = {
          latitude: grid.south + (j + 0.5) * grid.stepDeg[1],
          longitude: grid.west + (i + 0.5) * grid.stepDeg[0],
        };
        const { x, y, turnDeg } = offsetOf(radar, place);
        const rangeKm = Math.hypot(x, y);
        const wind: FieldWind | undefined =
          rangeKm < field.rangeKm + 2 * stepKm ? windAt(field, parts, heightM / 1000, x, y) : undefined;
        const { speedMs, directionDeg } = toWind(wind ?? { eastMs: 0, northMs: 0 });
        const knownMs = MARGIN_MS * Math.max(wind?.margin ?? -1, -1) || -MARGIN_MS;
        cells.push({ speedMs, knownMs, insideMs: reachKm - 2 * stepKm - rangeKm });
        if (wind && knownMs > 0 && i % barbStride === 0 && j % barbStride === 0) {
          const { uncertaintyMs } = wind;
          const longitude = wrap180(place.longitude);
          areas.barbs.push(
            tidy({ ...place, longitude, speedMs, directionDeg: wrap360(directionDeg + turnDeg), uncertaintyMs }),
          );
        }
      }
    }
    for (const { speedMs, polygons } of areas.above)
      polygons.push(
        ...outline(
          grid,
          cells.map((cell) => Math.min(cell.speedMs - speedMs, cell.knownMs)),
        ),
      );
    areas.unknown.push(
      ...outline(
        grid,
        cells.map(({ knownMs, insideMs }) => Math.min(-knownMs, insideMs)),
      ),
    );
  }
  return areas;
}
