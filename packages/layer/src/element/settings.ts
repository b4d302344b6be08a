import { type Heights, type Method, XvadError } from '@xvad/core';
import { METHODS, naming, oneOf, resolveHeights } from '@xvad/core/internal';
import { PICTURE_KINDS, type PictureKind } from '@xvad/pipeline/internal';
import type { Units } from '@xvad/products';
import { parseCenter, parseHeight, parseHeights, parseUtc, UNITS } from '@xvad/products/internal';

/** The element's properties that its panel can set. Until they are parsed, they can hold anything. */
export type Choices = Partial<
  Record<'height' | 'time' | 'method' | 'units' | 'colorBy' | 'underlay' | 'panel' | 'heights', unknown> & {
    center: string | { latitude: number; longitude: number };
  }
>;

/** The element's attributes, parsed. One that is wrong takes its default and adds an error. */
export interface Settings {
  method?: Method;
  heights?: Heights;
  heightM?: number;
  time?: string;
  units: Units;
  colorBy: 'speed' | 'rms';
  underlay?: PictureKind;
  center?: ReturnType<typeof parseCenter>;
  panel?: 'open' | 'collapsed' | 'off';
  errors: XvadError[];
}

function among<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => oneOf('the value', text, choices);
}

export function readSettings(element: Choices): Settings {
  const errors: XvadError[] = [];
  const read = <T>(name: string, value: unknown, parse: (text: string) => T): T | undefined => {
    try {
      return value === undefined || value === null || value === '' ? undefined : parse(String(value).trim());
    } catch (error) {
      errors.push(naming(name, error) as XvadError);
      return undefined;
    }
  };
  const { height, heights, center } = element;
  const underlay = read('underlay', element.underlay, among([...PICTURE_KINDS, 'none'] as const));
  return {
    method: read('method', element.method, among(METHODS)),
    heights: read('heights', heights, (text) =>
      Array.isArray(heights) ? resolveHeights(heights) : parseHeights(text),
    ),
    heightM: typeof height === 'number' && Number.isFinite(height) ? height : read('height', height, parseHeight),
    time: read('time', element.time, parseUtc),
    units: read('units', element.units, among(UNITS)) ?? 'kt',
    colorBy: read('color-by', element.colorBy, among(['speed', 'rms'])) ?? 'speed',
    underlay: underlay === 'none' ? undefined : underlay,
    center: read(
      'center',
      center && typeof center === 'object' ? `${center.latitude},${center.longitude}` : center,
      parseCenter,
    ),
    panel: read('panel', element.panel, among(['open', 'collapsed', 'off'])),
    errors,
  };
}

/** A saved result can lack the method asked for, and another's winds must not pass for it. */
export function missingMethod({ method }: Settings, shown: Method | undefined): XvadError[] {
  if (!method || !shown || method === shown) return [];
  return [new XvadError('bad-option', `method: this data has no ${method} winds, so its ${shown} winds are shown`)];
}
