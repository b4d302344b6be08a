import { type Heights, type Method, type Place, XvadError } from '@xvad/core';
import {
  checkPlace,
  checkRange,
  isAboveGround,
  METHODS,
  naming,
  oneOf,
  placeKey,
  resolveHeights,
} from '@xvad/core/internal';
import { PICTURE_KINDS } from '@xvad/pipeline/internal';
import type { Units } from '@xvad/products';
import {
  parseCenter,
  parseHeight,
  parseHeights,
  parsePlace,
  parseTimeZone,
  parseUnits,
  parseUtc,
} from '@xvad/products/internal';
import type { Backdrop } from '../legends.js';
import type { Selection } from '../selection.js';

const POSITIONS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'] as const;

/** The element's properties that its panel can set. Until they are parsed, they can hold anything. */
export type Choices = Partial<
  Record<
    | 'height'
    | 'time'
    | 'method'
    | 'units'
    | 'colorBy'
    | 'underlay'
    | 'panel'
    | 'heights'
    | 'at'
    | 'position'
    | 'timeZone'
    | 'refresh',
    unknown
  > & {
    center: string | { latitude: number; longitude: number };
  }
>;

/** The element's attributes, parsed. One that is wrong takes its default and adds an error. */
export interface Settings {
  method?: Method;
  heights?: Heights;
  heightM?: number | 'low';
  place?: Place;
  timeZone?: string;
  position: (typeof POSITIONS)[number];
  refreshMs?: number;
  time?: string;
  units: Units;
  colorBy: 'speed' | 'rms';
  underlay?: Backdrop | 'none';
  center?: ReturnType<typeof parseCenter>;
  panel?: 'open' | 'collapsed' | 'off';
  errors: XvadError[];
}

function among<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => oneOf('the value', text, choices);
}

function checkHeights(heights: Heights): Heights {
  return isAboveGround(heights) ? { aboveGroundM: resolveHeights(heights.aboveGroundM) } : resolveHeights(heights);
}

/** Seconds, or such as `30s` or `2min`. */
function parseRefresh(text: string): number {
  const [, number, unit] = /^([\d.]+)\s*(s|min)?$/.exec(text) ?? [];
  if (!number) throw new XvadError('bad-option', `"${text}" is not a number of seconds, such as 60`);
  const seconds = Number(number) * (unit === 'min' ? 60 : 1);
  checkRange('the seconds', seconds, 1, 86_400);
  return 1000 * seconds;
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
  const { height, heights, center, at } = element;
  return {
    method: read('method', element.method, among(METHODS)),
    heights: read('heights', heights, (text) =>
      typeof heights === 'object' ? checkHeights(heights as Heights) : parseHeights(text),
    ),
    heightM:
      typeof height === 'number' && Number.isFinite(height)
        ? height
        : read('height', height, (text) => (text === 'low' ? text : parseHeight(text))),
    time: read('time', element.time, parseUtc),
    units: read('units', element.units, parseUnits) ?? 'kt',
    colorBy: read('color-by', element.colorBy, among(['speed', 'rms'])) ?? 'speed',
    underlay: read('underlay', element.underlay, among([...PICTURE_KINDS, 'areas', 'none'] as const)),
    place: read('at', at, (text) => (typeof at === 'object' ? checkPlace(at as Place) : parsePlace(text))),
    timeZone: read('time-zone', element.timeZone, parseTimeZone),
    position:
      read('position', element.position, (text) => among(POSITIONS)(text.replace(/^(left|right)$/, 'top-$1'))) ??
      'top-right',
    refreshMs: read('refresh', element.refresh, parseRefresh),
    center: read(
      'center',
      center && typeof center === 'object' ? `${center.latitude},${center.longitude}` : center,
      parseCenter,
    ),
    panel: read('panel', element.panel, among(['open', 'collapsed', 'off'])),
    errors,
  };
}

/** A saved result can lack the method or the place asked for, and other winds must not pass for those. */
export function missingWinds(
  { method, place }: Settings,
  selection: Selection | undefined,
  isSaved: boolean,
): XvadError[] {
  const { profile, radar } = selection ?? {};
  const complaints = [
    method &&
      radar &&
      method !== radar.method &&
      `method: this data has no ${method} winds, so its ${radar.method} winds are shown`,
    place &&
      profile &&
      isSaved &&
      placeKey(profile.place) !== placeKey(place) &&
      'at: this saved result has no winds for that place; make it with --at, or load the radar data',
  ];
  return complaints.flatMap((message) => (message ? new XvadError('bad-option', message) : []));
}
