import type { Sweep, Volume } from '@xvad/core';
import {
  clamp,
  degreeKm,
  FIRST_VALID_CODE,
  type Grid,
  gridOffsets,
  leastBy,
  RADIANS,
  unfoldSweep,
  wrap360,
} from '@xvad/core/internal';
import { channelsOf, REFLECTIVITY_COLORS, VELOCITY_COLORS } from './colors.js';

export type PictureKind = 'reflectivity' | 'velocity';

/** The lowest cut as a square of RGBA pixels, evenly spaced in longitude and latitude. */
export interface Picture {
  kind: PictureKind;
  /** Its width and height, in pixels. */
  size: number;
  /** Row after row, from the north. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** West, south, east and north, in degrees. */
  extent: number[];
}

const SIZE = 900;
const MAX_RANGE_M = { reflectivity: 230_000, velocity: 150_000 };
const STEPS_PER_DEG = 4;

/** For each step of azimuth, the radial that covers it, or -1. */
function radialTable({ azimuthsDeg }: Sweep): Int32Array {
  const table = new Int32Array(360 * STEPS_PER_DEG).fill(-1);
  for (const away of [3, -3, 2, -2, 1, -1, 0]) {
    for (const [radial, azimuthDeg] of azimuthsDeg.entries()) {
      table[Math.floor(wrap360(azimuthDeg + away / STEPS_PER_DEG) * STEPS_PER_DEG)] = radial;
    }
  }
  return table;
}

function paint(
  { site }: Volume,
  sweep: Sweep,
  kind: PictureKind,
  colorAt: (index: number) => number[] | undefined,
): Picture {
  const { firstGateM, gateSpacingM, gateCount } = sweep;
  const rangeM = Math.min(MAX_RANGE_M[kind], firstGateM + gateCount * gateSpacingM);
  const [dx, dy] = degreeKm(site).map((km) => rangeM / 1000 / km);
  const stepDeg: Grid['stepDeg'] = [(2 * dx) / SIZE, (2 * dy) / SIZE];
  const offsetAt = gridOffsets(site, {
    west: site.longitude - dx,
    south: site.latitude - dy,
    stepDeg,
    size: [SIZE, SIZE],
  });
  const radials = radialTable(sweep);
  const pixels = new Uint8ClampedArray(4 * SIZE * SIZE);
  for (let row = 0; row < SIZE; row++) {
    for (let column = 0; column < SIZE; column++) {
      const { x: east, y: north } = offsetAt(column, SIZE - 1 - row);
      const distanceM = 1000 * Math.sqrt(east * east + north * north);
      const gate = Math.round((distanceM - firstGateM) / gateSpacingM);
      const radial = radials[Math.floor(wrap360(Math.atan2(east, north) / RADIANS) * STEPS_PER_DEG)];
      const color =
        distanceM < rangeM && gate >= 0 && gate < gateCount && radial >= 0 && colorAt(radial * gateCount + gate);
      if (color) pixels.set(color, 4 * (row * SIZE + column));
    }
  }
  return {
    kind,
    size: SIZE,
    pixels,
    extent: [site.longitude - dx, clamp(site.latitude - dy, -90, 90), site.longitude + dx, site.latitude + dy],
  };
}

/** The paper's Figs. 2 and 7. Nothing if the volume lacks that field. */
export function drawPicture(volume: Volume, kind: PictureKind): Picture | undefined {
  const rgba = (color: string): number[] => [...channelsOf(color), 255];
  if (kind === 'reflectivity') {
    const sweep = volume.reflectivity?.[0];
    const classes = REFLECTIVITY_COLORS.map(({ fromDbz, color }) => ({ fromDbz, color: rgba(color) }));
    return (
      sweep &&
      paint(volume, sweep, kind, (index) => {
        const dbz = sweep.codes[index] >= FIRST_VALID_CODE ? (sweep.codes[index] - sweep.offset) / sweep.scale : NaN;
        return classes.findLast(({ fromDbz }) => dbz >= fromDbz)?.color;
      })
    );
  }
  const sweep = leastBy(volume.sweeps, ({ elevationDeg }) => Math.round(5 * elevationDeg)) ?? volume.sweeps[0];
  const velocitiesMs = unfoldSweep(sweep, MAX_RANGE_M[kind] / sweep.gateSpacingM);
  const classes = VELOCITY_COLORS.map(({ fromMs, color }) => ({ fromMs, color: rgba(color) }));
  return paint(volume, sweep, kind, (index) => classes.findLast(({ fromMs }) => velocitiesMs[index] >= fromMs)?.color);
}
