import { type Content, element } from '../markup.js';
import { type Key, polyline } from './sheet.js';

export const BAND_OPACITY = 0.22;

/** A line through the run, over the band of its uncertainty. `at` gives a side of the band for -1 or 1. */
export function bandedLine<Item>(
  run: readonly Item[],
  at: (item: Item, side: number) => [number, number],
  color: string,
  hasBand = true,
): Content {
  const along = (side: number): [number, number][] => run.map((item) => at(item, side));
  // A lone item's band has no area, so it is drawn as a bar.
  const band = { fill: color, stroke: run.length === 1 && color, 'stroke-width': 10, opacity: BAND_OPACITY };
  return [
    hasBand && polyline([...along(-1), ...along(1).reverse()], band),
    polyline(along(0), { stroke: color, 'stroke-width': 2 }),
  ];
}

export function bandSwatch(label: string, fill: string): Key {
  return { label, mark: element('rect', { x: -8, y: -5, width: 16, height: 10, fill, opacity: BAND_OPACITY }) };
}
