import type { Site, Sweep, VelocitySweep, Volume } from '@xvad/core';
import { FIRST_VALID_CODE, median, round, wrap180 } from '@xvad/core/internal';
import { findSite } from '@xvad/level2';
import { damaged } from './format.js';

/** A stored value means `gain · value + offset`, unless it is one of `blanks`, or outside `least` to `most`. */
export interface Coding {
  gain: number;
  offset: number;
  blanks: number[];
  least?: number;
  most?: number;
}

/** Where one radial's gates are among the stored values. */
export interface Row {
  start: number;
  count: number;
}

export type Gates = Pick<Sweep, 'codes' | 'scale' | 'offset' | 'gateCount'>;

/** No velocity or reflectivity is this large, so a larger value is a fill that the file did not declare. */
const MAX_VALUE = 300;
const MAX_CODE = 0xffff;

/** Whole numbers keep their own steps. Fractions get the finest decimal step that fits 16 bits. */
export function encodeGates(stored: ArrayLike<number>, rows: readonly Row[], coding: Coding): Gates {
  const { gain, offset, least: floor = -Infinity, most: ceiling = Infinity } = coding;
  // A 32-bit variable can have its blanks in 64 bits.
  const blanks = stored instanceof Float32Array ? coding.blanks.map(Math.fround) : coding.blanks;
  const holdsValue = (value: number): boolean =>
    value >= floor && value <= ceiling && Math.abs(gain * value + offset) <= MAX_VALUE && !blanks.includes(value);
  let [least, most, whole, gateCount] = [Infinity, -Infinity, true, 0];
  for (const { start, count } of rows) {
    gateCount = Math.max(gateCount, count);
    for (let i = start; i < start + count; i++) {
      const value = stored[i];
      if (!holdsValue(value)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
      whole &&= Number.isInteger(value);
    }
  }
  if (least > most) [least, most] = [0, 0];
  const keepsSteps = whole && gain > 0 && most - least <= MAX_CODE - FIRST_VALID_CODE;
  const largest = Math.max(Math.abs(gain * least + offset), Math.abs(gain * most + offset), 1);
  const scale = keepsSteps ? 1 / gain : 100 * Math.floor(MAX_VALUE / Math.min(largest, MAX_VALUE));
  const zeroCode = keepsSteps ? FIRST_VALID_CODE - least - offset / gain : 2 ** 15;
  const narrow = keepsSteps && most - least <= 255 - FIRST_VALID_CODE;
  const codes = new (narrow ? Uint8Array : Uint16Array)(rows.length * gateCount);
  for (const [radial, { start, count }] of rows.entries()) {
    for (let gate = 0; gate < count; gate++) {
      const value = stored[start + gate];
      if (holdsValue(value)) codes[radial * gateCount + gate] = Math.round((gain * value + offset) * scale + zeroCode);
    }
  }
  return { codes, scale, offset: zeroCode, gateCount };
}

/** A ray further than this from its sweep's elevation was taken while the antenna moved to it, or over a hill. */
const MAX_STRAY_DEG = 0.6;

/** The rays that are at one elevation, by default the usual one, and their own. Some radars write -0.2° as 359.8°. */
export function steadyRays(
  rays: readonly number[],
  elevationsDeg: ArrayLike<number>,
  fixedDeg?: number,
): { elevationDeg: number; rays: number[] } {
  const degOf = (ray: number): number => elevationsDeg[ray] - (elevationsDeg[ray] > 180 ? 360 : 0);
  const usualDeg = fixedDeg ?? median(rays.map(degOf));
  const steady = rays.filter((ray) => Math.abs(degOf(ray) - usualDeg) <= MAX_STRAY_DEG);
  return { elevationDeg: fixedDeg === undefined ? usualDeg : median(steady.map(degOf)), rays: steady };
}

/** Throws unless the sweep could have come from a radar. NaN fails every test. */
export function checked<Kind extends Sweep | VelocitySweep>(sweep: Kind): Kind {
  const { elevationDeg, firstGateM, gateSpacingM, scale, offset, azimuthsDeg } = sweep;
  const pointed = elevationDeg >= -10 && elevationDeg <= 91 && azimuthsDeg.every((deg) => deg >= 0 && deg < 360);
  const ranged = gateSpacingM >= 1 && gateSpacingM <= 5000 && Math.abs(firstGateM) <= 300_000;
  const coded = scale >= 0.01 && scale <= 1e7 && Number.isFinite(offset);
  if (pointed && ranged && coded && azimuthsDeg.length > 0 && sweep.gateCount > 0) return sweep;
  throw damaged(`sweep ${sweep.cut} has an impossible ${pointed ? (ranged ? 'scale or size' : 'range') : 'angle'}`);
}

/** A NEXRAD or TDWR within this many degrees of where the table has it is that radar. */
export const SAME_SITE_DEG = 0.03;
const TOWER_M = { min: 5, max: 45 };
const NO_NAME = /^(unknown|undefined|none|null|n\/?a|radar|default|not[ _]set)$/i;
const MAX_NAME_LENGTH = 60;

function label(text: string | undefined): string | undefined {
  return (
    text
      ?.replace(/\p{Cc}/gu, '')
      .trim()
      .slice(0, MAX_NAME_LENGTH) || undefined
  );
}

/** A radar with no identifier is called by its position, so that two such radars' profiles stay apart. */
export function siteOf(given: Partial<Site>): Site {
  const { latitude = NaN, antennaHeightM = NaN } = given;
  const longitude = wrap180(given.longitude ?? NaN);
  const onEarth = Math.abs(latitude) <= 85 && Math.abs(given.longitude ?? NaN) <= 360;
  if (!onEarth || !(antennaHeightM > -500 && antennaHeightM < 6000))
    throw damaged('it gives no valid position and height for the radar');
  const position = `${Math.abs(latitude).toFixed(2)}${latitude < 0 ? 'S' : 'N'}${Math.abs(longitude).toFixed(2)}${longitude < 0 ? 'W' : 'E'}`;
  const id = label(given.id?.replace(NO_NAME, '')) ?? position;
  const listed = findSite(id);
  const isListed = listed && Math.hypot(listed.latitude - latitude, listed.longitude - longitude) < SAME_SITE_DEG;
  const name = isListed ? listed.name : label(given.name);
  // Files converted from old Level II give the ground's height, which would put every wind a tower too low.
  const towerM = isListed ? listed.antennaHeightM - antennaHeightM : 0;
  return {
    id,
    ...(name && name.toUpperCase() !== id.toUpperCase() && { name }),
    latitude: round(latitude, 5),
    longitude: round(longitude, 5),
    antennaHeightM: round(antennaHeightM + (towerM > TOWER_M.min && towerM < TOWER_M.max ? towerM : 0), 1),
  };
}

/** The first of a file's beam widths that a weather radar could have. The others are fill values. */
export function beamOf(widthsDeg: (number | undefined)[]): Pick<Volume, 'beamWidthDeg'> {
  const widthDeg = widthsDeg.find((deg = 0) => deg >= 0.2 && deg <= 5);
  return widthDeg ? { beamWidthDeg: round(widthDeg, 3) } : {};
}
