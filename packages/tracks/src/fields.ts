import { LIMITS, type TrackPoint, XvadError } from '@xvad/core';
import { type Axis, isoTime, KNOT_MS, NAUTICAL_MILE_M, parseDegrees, tidy, wrap180 } from '@xvad/core/internal';

const MISSING = /^(|-9{2,4}(\.0*)?|n\/?a|nan|null|none|-)$/i;
const STAGE =
  /^((major )?hurricane|(sub|post-)?tropical (storm|depression|cyclone)|potential tropical cyclone|(super )?typhoon) +(?=\S)/i;

export function badValue(what: string, value: unknown, wanted: string): XvadError {
  const shown = value === undefined || value === '' ? 'is missing' : `"${String(value).slice(0, 40)}" cannot be read`;
  return new XvadError('corrupt-input', `the ${what} ${shown}; it should be ${wanted}`);
}

export function checkRowCount(count: number): void {
  if (count > LIMITS.trackRows) {
    throw new XvadError(
      'limit-exceeded',
      `it has more than ${LIMITS.trackRows} rows; keep only the seasons that you need`,
    );
  }
}

/** A plain decimal, with a point or a comma. NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' ? value.trim().replace('\u2212', '-').replace(',', '.') : '';
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || (typeof value !== 'object' && MISSING.test(String(value).trim()));
}

/** A value that a track may leave out, in any of the ways that tracks do. An impossible number, such as 0 or 9999, is one. */
export function optionalNumber(what: string, value: unknown, min: number, max: number): number | undefined {
  if (isMissing(value)) return undefined;
  const number = toNumber(value);
  if (Number.isNaN(number)) throw badValue(what, value, `a number from ${min} to ${max}`);
  return number >= min && number <= max ? number : undefined;
}

export interface RawPoint {
  timeMillis: number;
  latitude: unknown;
  longitude: unknown;
  windKt?: unknown;
  pressureHpa?: unknown;
  maxWindRadiusNmi?: unknown;
  isForecast?: boolean;
}

/** Degrees in any usual spelling. */
export function coordinate(what: string, value: unknown, axis: Axis, max: number, letThrough = max): number {
  const plain = toNumber(value);
  const degrees = Number.isNaN(plain) && typeof value === 'string' ? parseDegrees(value, axis) : plain;
  if (!(Math.abs(degrees) <= letThrough))
    throw badValue(what, value, `degrees from -${max} to ${max}${Math.abs(degrees) > 1e4 ? ', in WGS 84' : ''}`);
  return degrees;
}

export function toPoint({
  timeMillis,
  latitude,
  longitude,
  windKt,
  pressureHpa,
  maxWindRadiusNmi,
  isForecast,
}: RawPoint): TrackPoint {
  const scaled = (value: number | undefined, size: number): number | undefined => value && value * size;
  return tidy({
    time: isoTime(timeMillis),
    latitude: coordinate('latitude', latitude, 'NS', 90),
    longitude: wrap180(coordinate('longitude', longitude, 'EW', 360)),
    maxWindMs: scaled(optionalNumber('wind in knots', windKt, 1, 250), KNOT_MS),
    pressurePa: scaled(optionalNumber('pressure in hPa', pressureHpa, 800, 1100), 100),
    maxWindRadiusM: scaled(
      optionalNumber('radius of maximum wind in nautical miles', maxWindRadiusNmi, 1, 999),
      NAUTICAL_MILE_M,
    ),
    forecast: isForecast || undefined,
  });
}

/** `HARVEY` becomes `Harvey`. A placeholder is no name. */
export function stormName(value: unknown): string | undefined {
  const name = typeof value === 'string' ? value.trim().replace(STAGE, '') : '';
  if (/^(|unnamed|not_named|noname|invest|genesis\d*)$/i.test(name)) return undefined;
  const oneCase = name === name.toUpperCase() || name === name.toLowerCase();
  return oneCase && /^[\p{L} -]+$/u.test(name)
    ? name.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase())
    : name;
}
