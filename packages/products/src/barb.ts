import { KNOT_MS, RADIANS, round, type Wind } from '@xvad/core/internal';
import { element, type Markup } from './markup.js';

/** East and north of the station, in staff lengths. */
export type Point = [number, number];

export interface Barb {
  /** The staff first, from the station toward where the wind comes from; then the feathers. Calm is one circle. */
  lines: Point[][];
  /** Closed triangles, of 50 kt each. */
  pennants: Point[][];
}

const FEATHER = 0.4;
const FEATHER_LEAN = 0.13;
const FEATHER_SPACING = 0.145;
const PENNANT_WIDTH = 0.2;
const CALM_RADIUS = 0.16;
/** No wind is this fast; it only bounds the drawing. */
export const MAX_BARB_KT = 300;

/** The conventional symbol, to the nearest 5 kt. Feathers point toward low pressure, so they swap sides at the equator. */
export function barbOf({ speedMs, directionDeg }: Wind, southern = false): Barb {
  const fives = Math.round(Math.min(speedMs / KNOT_MS, MAX_BARB_KT) / 5);
  if (fives === 0) {
    const circle = Array.from({ length: 17 }, (_, i): Point => {
      const angle = ((i % 16) * Math.PI) / 8;
      return [CALM_RADIUS * Math.sin(angle), CALM_RADIUS * Math.cos(angle)];
    });
    return { lines: [circle], pennants: [] };
  }
  const [sin, cos] = [Math.sin(directionDeg * RADIANS), Math.cos(directionDeg * RADIANS)];
  const side = southern ? -1 : 1;
  const at = (along: number, out = 0): Point => [along * sin + side * out * cos, along * cos - side * out * sin];
  const [pennants, feathers, halves] = [Math.floor(fives / 10), Math.floor((fives % 10) / 2), fives % 2];
  const squeeze = Math.min(1, 0.9 / (pennants * PENNANT_WIDTH + (feathers + halves) * FEATHER_SPACING));

  const barb: Barb = { lines: [[at(0), at(1)]], pennants: [] };
  let along = 1;
  for (let i = 0; i < pennants; i++, along -= PENNANT_WIDTH * squeeze) {
    barb.pennants.push([at(along), at(along, FEATHER), at(along - PENNANT_WIDTH * squeeze), at(along)]);
  }
  // A lone half feather stands in from the end, so that it cannot be taken for a whole one.
  if (pennants > 0 || feathers === 0) along -= FEATHER_SPACING * squeeze * (pennants > 0 ? 0.8 : 1.3);
  for (let i = 0; i < feathers + halves; i++, along -= FEATHER_SPACING * squeeze) {
    const size = i < feathers ? 1 : 0.5;
    barb.lines.push([at(along), at(along + size * FEATHER_LEAN, size * FEATHER)]);
  }
  return barb;
}

/** SVG path data, with the station at `x`, `y`. Stroke and fill it. */
export function barbPath({ lines, pennants }: Barb, x: number, y: number, length: number): string {
  const through = (points: Point[]): string =>
    `M${points.map(([east, north]) => `${round(x + east * length, 1)} ${round(y - north * length, 1)}`).join('L')}`;
  // Segment by segment, a line encloses nothing, so a fill colors only the pennants.
  const segments = lines.flatMap((line) => line.slice(1).map((point, i) => through([line[i], point])));
  return [...segments, ...pennants.map((pennant) => `${through(pennant)}Z`)].join('');
}

/** The same with the middle of the staff at `x`, `y`, so that a barb stays in its cell whichever way it points. */
export function centeredBarbPath(barb: Barb, x: number, y: number, length: number): string {
  const [east, north] = barb.lines[0].length === 2 ? barb.lines[0][1] : [0, 0];
  return barbPath(barb, x - (east * length) / 2, y + (north * length) / 2, length);
}

export interface BarbOptions {
  /** The middle of the staff, in pixels, with `y` down. */
  x: number;
  y: number;
  /** Of the staff. */
  length: number;
  /** South of the equator, the feathers are on the other side. */
  southern?: boolean;
}

/** A wind barb as SVG path data, for a `<path>` or a `Path2D`. Stroke it and fill it. */
export function windBarb(
  wind: { speedMs: number; directionDeg: number },
  { x, y, length, southern }: BarbOptions,
): string {
  return centeredBarbPath(barbOf(wind, southern), x, y, length);
}

export function barbMarkup(path: string, color: string, width: number): Markup {
  return element('path', {
    d: path,
    fill: color,
    stroke: color,
    'stroke-width': width,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });
}
