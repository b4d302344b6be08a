import { contours } from 'd3-contour';
import type { Polygons } from '../data/profile.js';
import type { Grid } from '../geometry/geodesy.js';
import { clamp, round } from '../math/statistics.js';

/** The Hurricane Center's wind radii, and a major hurricane. */
export const AREA_SPEEDS_KT = [34, 50, 64, 96];
/** The unknown is drawn this far beyond the radar's range. */
export const SURROUND_KM = 25;
/** No value is nearer its contour than this, so that rounding cannot make an outline touch itself. */
const CLEARANCE_MS = 0.1;

/** Where the values are positive, with outer rings counterclockwise. */
export function outline({ west, south, stepDeg, size }: Grid, valueMs: (cell: number) => number): Polygons {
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
