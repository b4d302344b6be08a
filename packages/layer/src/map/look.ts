import type { Place } from '@xvad/core';
import { contrastColor, type DisplayUnits, type WindSelection } from '@xvad/products';
import CircleStyle from 'ol/style/Circle.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import type { Palette } from './card.js';

export const WHITE = '#ffffff';

/** From the bottom up. */
export const Z = { area: 0, otherRing: 1, track: 2, ring: 3, line: 4, mark: 6, label: 7, place: 8 };

/** One of the listed places. */
export interface PlaceMark {
  place: Place;
  name: string;
  /** Its wind, in a few characters. */
  figure: string;
  color: string;
  isChosen: boolean;
}

/** All that the features' styles depend on. Coordinates are the features' own. */
export interface Look {
  selection?: WindSelection;
  colorBy?: 'speed' | 'rms';
  system: DisplayUnits;
  palette: Palette;
  timeZone?: string;
  radar: number[];
  /** The areas are those of the swath. */
  isSwath?: boolean;
  marks: readonly PlaceMark[];
  /** The track's points, with the center at the scan's time among them. */
  track: { at: number[]; timeMillis: number; forecast?: true }[];
  /** From the last frame. */
  pixelsPerM: number;
  northDeg: number;
  toPixel(coordinate: number[]): number[];
  /** Whether a label this wide would show whole at a coordinate: on the map, and under no card or panel. */
  isClear(coordinate: number[], widthPx: number): boolean;
  /** Whether one this far below a coordinate would leave the listed places clear. */
  isFree(coordinate: number[], widthPx: number, downPx: number): boolean;
}

export function casedLine(color: string, width: number, zIndex: number, lineDash?: number[]): Style[] {
  return [
    new Style({ stroke: new Stroke({ color: contrastColor(color), width: width + 2, lineDash }), zIndex }),
    new Style({ stroke: new Stroke({ color, width, lineDash }), zIndex }),
  ];
}

export function disc(radius: number, color: string, outline: string): CircleStyle {
  return new CircleStyle({ radius, fill: new Fill({ color }), stroke: new Stroke({ color: outline, width: 2 }) });
}
