import { KNOT_MS } from '@xvad/core/internal';
import type { Unit } from './units.js';

/** Classes of a value: each color holds from its bound, in knots, up to the next. */
export type ColorScale = readonly { fromKt: number; color: string }[];

/** Darker is faster, so that the order survives every kind of color blindness and a gray printer. */
export const SPEED_COLORS: ColorScale = [
  { fromKt: 0, color: '#f7e56b' },
  { fromKt: 20, color: '#fdbb3c' },
  { fromKt: 34, color: '#f58b45' },
  { fromKt: 50, color: '#df5a60' },
  { fromKt: 64, color: '#b8308a' },
  { fromKt: 80, color: '#8410a6' },
  { fromKt: 100, color: '#3f049c' },
];

/** The operational display's colors. */
export const RMS_COLORS: ColorScale = ['#00ff00', '#ffff00', '#ff0000', '#00e0ff', '#ff70ff'].map((color, i) => ({
  fromKt: 4 * i,
  color,
}));

export const INK = '#1b2430';
export const STORM_COLOR = '#0b6bcb';

/** Goes by the whole knots that people read beside the color. */
export function speedColor(speedMs: number): string {
  return (SPEED_COLORS.findLast(({ fromKt }) => Math.round(speedMs / KNOT_MS) >= fromKt) ?? SPEED_COLORS[0]).color;
}

export function rmsColor(rmsMs: number): string {
  return (RMS_COLORS.findLast(({ fromKt }) => rmsMs >= fromKt * KNOT_MS) ?? RMS_COLORS[0]).color;
}

/** An outline that sets a color off from any map: dark round a light color, and white round a dark one. */
export function casingFor(color: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? INK : '#ffffff';
}

/** The classes with labels such as `34–50` and `100+`. */
export function legendOf(scale: ColorScale, unit: Unit): { label: string; from: string; color: string }[] {
  const bound = (kt: number): string => String(Math.round((kt * KNOT_MS) / unit.size));
  return scale.map(({ fromKt, color }, i) => ({
    label: i + 1 < scale.length ? `${bound(fromKt)}–${bound(scale[i + 1].fromKt)}` : `${bound(fromKt)}+`,
    from: bound(fromKt),
    color,
  }));
}
