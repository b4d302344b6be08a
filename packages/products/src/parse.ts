import { type Heights, LIMITS, type Place, XvadError } from '@xvad/core';
import {
  checkPlace,
  FOOT_M,
  HEIGHT_SETS,
  isoTime,
  KNOT_MS,
  MILE_M,
  NAUTICAL_MILE_M,
  oneOf,
  parsePosition,
  parseTime,
  resolveHeights,
} from '@xvad/core/internal';
import { UNIT_SYSTEMS, UNITS, type Units } from './units.js';

/** Two decimal ones, the one between them, and the one before a name. */
const MAX_POSITION_COMMAS = 4;
const HEIGHT_UNITS = {
  m: { sizeM: 1, step: 100 },
  km: { sizeM: 1000, step: 0.5 },
  ft: { sizeM: FOOT_M, step: 1000 },
  kft: { sizeM: 1000 * FOOT_M, step: 1 },
};
type HeightUnit = keyof typeof HEIGHT_UNITS;

/** Bare numbers no larger than this are more likely thousands of feet than meters. */
const MAX_DOUBTFUL = 50;
const NUMBER = String.raw`(\d+\.?\d*|\.\d+)`;
const HEIGHT = `${NUMBER}(m|km|ft|kft)?`;
const HEIGHT_ITEM = new RegExp(`^${HEIGHT}(?:(?:-|\\.\\.|:)${HEIGHT}(?::${HEIGHT})?)?$`);

function badHeights(item: string, cause: string): XvadError {
  return new XvadError(
    'bad-option',
    `the heights "${item}" ${cause}; write them like 500,1000m or 1-10kft or 200-2000:100m`,
  );
}

/**
 * Reads heights as people write them: `500,1000m`, `1-10kft`, `200-2000:100m` or a named set; `agl` after them means above the ground. A number with no unit
 * takes the next one to its right, or meters.
 */
export function parseHeights(text: string): Heights {
  const [, list, datum] = /^(.*?)\s*(agl|above (?:the )?ground|a?msl|asl)?\s*$/is.exec(text) ?? [];
  if (/g/i.test(datum ?? '')) {
    const above = parseHeights(list);
    if (!Array.isArray(above)) throw badHeights(text, 'need numbers to be above the ground');
    return { aboveGroundM: above };
  }
  const compact = list.toLowerCase().replace(/\s+/g, '');
  const named = HEIGHT_SETS.find((name) => name === compact);
  if (named) return named;
  if (/(?<![\d.])[1-4]?\d,\d{3}(?!\d)|,0\d\d/.test(text)) throw badHeights(text, 'seem to have a thousands separator');
  if (!/[a-z]/.test(compact) && compact.match(/[\d.]+/g)?.every((number) => Number(number) <= MAX_DOUBTFUL))
    throw badHeights(text, 'need a unit');
  const heightsM: number[] = [];
  let unit: HeightUnit = 'm';
  for (const item of compact.split(',').reverse()) {
    const match = HEIGHT_ITEM.exec(item.replace('..', '-'));
    if (!match) throw badHeights(item, /agl/.test(item) ? 'need "agl" once, after the last' : 'cannot be read');
    const [, from, fromUnit, to = from, toUnit, step, stepUnit] = match;
    unit = (toUnit ?? fromUnit ?? stepUnit ?? unit) as HeightUnit;
    const meters = (value: string, own?: string): number =>
      Number(value) * HEIGHT_UNITS[(own ?? unit) as HeightUnit].sizeM;
    const fromM = meters(from, fromUnit);
    const stepM = meters(step ?? String(HEIGHT_UNITS[unit].step), stepUnit);
    const count = Math.floor((meters(to, toUnit) - fromM) / stepM + 1e-9) + 1;
    if (stepM === 0 || count < 1) throw badHeights(item, 'do not rise');
    if (heightsM.length + count > LIMITS.heights)
      throw badHeights(text, `are more than the limit of ${LIMITS.heights}`);
    for (let i = 0; i < count; i++) heightsM.push(fromM + i * stepM);
  }
  return resolveHeights(heightsM);
}

function parseQuantity(text: string, sizes: Map<string, number>, example: string): number {
  const match = new RegExp(`^${NUMBER}\\s*([a-z/]*)$`).exec(text.trim().toLowerCase());
  const size = match && sizes.get(match[2].replace('/', ''));
  if (!match || !size) throw new XvadError('bad-option', `"${text}" needs a number and a unit, such as ${example}`);
  return Number(match[1]) * size;
}

const UNIT_NAMES: Record<Units, RegExp> = {
  kt: /^(kt|kts|kn|knots?)$/,
  mph: /^(mph|mi\/?h)$/,
  ms: /^(m\/?s|mps|m\/?sec)$/,
  kmh: /^(km\/?h|kph|km\/?hr)$/,
};

/** `kt`, `knots`, `m/s` and the like. */
export function parseUnits(text: string): Units {
  return UNITS.find((name) => UNIT_NAMES[name].test(text.trim().toLowerCase())) ?? oneOf('the value', text, UNITS);
}

/** In m/s. A bare number is in `units`. */
export function parseSpeed(text: string, units: Units): number {
  const sizes = new Map<string, number>(UNITS.map((name) => [name, UNIT_SYSTEMS[name].speed.size]));
  return parseQuantity(
    text,
    sizes.set('', UNIT_SYSTEMS[units].speed.size).set('kts', KNOT_MS).set('knots', KNOT_MS),
    '8kt or 4m/s',
  );
}

/** In meters. */
export function parseDistance(text: string): number {
  return parseQuantity(
    text,
    new Map(Object.entries({ m: 1, km: 1000, mi: MILE_M, nmi: NAUTICAL_MILE_M })),
    '60km or 30nmi',
  );
}

/** In seconds. */
export function parseDuration(text: string): number {
  const [minutes, hours] = [
    ['m', 'min', 'mins', 'minute', 'minutes'],
    ['h', 'hr', 'hrs', 'hour', 'hours'],
  ];
  const sizes = new Map([...minutes.map((name) => [name, 60] as const), ...hours.map((name) => [name, 3600] as const)]);
  return parseQuantity(text, sizes, '90min or 2h');
}

/** One height, in meters. */
export function parseHeight(text: string): number {
  const heights = parseHeights(text);
  if (!Array.isArray(heights) || heights.length > 1)
    throw new XvadError('bad-option', `"${text}" is not one height above sea level, such as 2kft`);
  return heights[0];
}

/** A year-first time, as ISO 8601 in UTC. */
export function parseUtc(text: string): string {
  const timeMillis = parseTime(text);
  if (Number.isNaN(timeMillis)) throw new XvadError('bad-option', `"${text}" is not a time like 2005-08-29T13:00Z`);
  return isoTime(timeMillis);
}

/** `28.1,-97.0`, `28°6′N 97°W` or `radar`. */
export function parseCenter(text: string): { latitude: number; longitude: number } | 'radar' {
  if (text.trim().toLowerCase() === 'radar') return 'radar';
  const center = parsePosition(text);
  if (center && Math.abs(center.latitude) <= 90 && Math.abs(center.longitude) <= 360) return center;
  throw new XvadError('bad-option', `"${text}" is neither "radar" nor a latitude and a longitude, such as 28.1,-97.0`);
}

/** Starts as an angle does, and has nothing else before its end or its next comma or number. */
const STARTS_AS_ANGLE = /^[+\u2212-]?[\d.,;\s°+\u2212-]+[NSEW]?([,;\s][+\u2212-]?\d|,|$)/i;
const LONE_HEMISPHERE = /^[NSEW]([,;]|$)/i;

/** Whether what would be a name is the rest of the position. With decimal commas, 28,02,-97,05 is no place in Algeria named "-97,05". */
function goesOn(written: string, rest: string): boolean {
  return (
    (!written.includes('.') && STARTS_AS_ANGLE.test(rest)) || (!/[NSEW]/i.test(written) && LONE_HEMISPHERE.test(rest))
  );
}

/** A position, then a name after a comma if there is one. */
export function parsePlace(text: string): Place {
  const ends = [...`${text},`.matchAll(/[,;]/g)].slice(0, MAX_POSITION_COMMAS);
  for (const { index } of ends) {
    const [written, name] = [text.slice(0, index), text.slice(index + 1).trim()];
    const position = goesOn(written, name) ? undefined : parsePosition(written);
    if (position) return checkPlace({ ...position, name });
  }
  throw new XvadError('bad-option', `"${text}" is not a latitude and a longitude, such as 28.02,-97.05,Rockport`);
}
