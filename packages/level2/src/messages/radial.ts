import { LIMITS, type Site, type Sweep, XvadError } from '@xvad/core';
import { DAY_MILLIS } from '@xvad/core/internal';

/** Every message starts with 12 spare bytes and a 16-byte header. */
export const SPARE_BYTES = 12;
export const HEADER_BYTES = 28;
/** The size of every message but types 29 and 31. */
export const FRAME_BYTES = 2432;

export type Position = Pick<Site, 'latitude' | 'longitude' | 'antennaHeightM'> & { groundHeightM?: number };

/** How one moment's gates are laid out and coded. */
export type Geometry = Pick<Sweep, 'firstGateM' | 'gateSpacingM' | 'scale' | 'offset'>;

export interface Gates extends Geometry {
  codes: Uint8Array | Uint16Array;
}

/** One radial, from either kind of message or from the adapter. */
export interface Radial {
  cut: number;
  /** Within its cut, from 1. */
  number: number;
  azimuthDeg: number;
  elevationDeg: number;
  nyquistMs: number;
  /** The radar marked it as the last of its cut. */
  endsCut: boolean;
  timeMillis?: number;
  vcp?: number;
  siteId?: string;
  position?: Position;
  velocity?: Gates;
  reflectivity?: Gates;
}

/** Days count from 1 on 1970-01-01. Gives nothing for a time before the first WSR-88D or after 2149. */
export function epochMillis(day: number, millisecond: number): number | undefined {
  return day >= 7000 && day <= 0xffff && millisecond <= DAY_MILLIS + 1000
    ? (day - 1) * DAY_MILLIS + millisecond
    : undefined;
}

export function siteId(text: string | undefined): string | undefined {
  return text && /^[A-Z][A-Z0-9]{3}$/.test(text) ? text : undefined;
}

export function endsCut(status: number): boolean {
  return (status & 7) === 2 || (status & 7) === 4;
}

/** The position in a Message 31 volume block, mended where TDWR departs from the specification. */
export function positionFrom(
  latitude: number,
  longitude: number,
  siteM: number,
  feedhornM: number,
  nyquistMs: number,
): Position | undefined {
  const unit = Math.abs(latitude) > 90 ? 1000 : 1;
  const repeatsHeight = nyquistMs === 0 && siteM === feedhornM;
  const antennaHeightM = repeatsHeight ? siteM : siteM + feedhornM;
  const onEarth =
    Math.abs(latitude / unit) <= 85 && Math.abs(longitude / unit) <= 180 && (latitude !== 0 || longitude !== 0);
  return onEarth && antennaHeightM > -500 && antennaHeightM < 6000
    ? {
        latitude: latitude / unit,
        longitude: longitude / unit,
        antennaHeightM,
        groundHeightM: repeatsHeight || feedhornM === 0 ? undefined : siteM,
      }
    : undefined;
}

function hasSoundGates(gates: Gates | undefined): boolean {
  if (!gates) return true;
  const { codes, gateSpacingM, scale, offset } = gates;
  if (codes.length > LIMITS.gates) {
    throw new XvadError('limit-exceeded', `a radial has ${codes.length} gates, over the limit of ${LIMITS.gates}`);
  }
  return gateSpacingM >= 10 && gateSpacingM <= 5000 && scale >= 0.1 && scale <= 10_000 && Math.abs(offset) <= 65_536;
}

/** Whether the radial could have come from a radar. NaN fails every test. */
export function isSound(radial: Radial): boolean {
  const { cut, azimuthDeg, elevationDeg, nyquistMs } = radial;
  const pointed =
    cut >= 1 && cut <= 64 && azimuthDeg >= 0 && azimuthDeg <= 360 && elevationDeg >= -3 && elevationDeg <= 75;
  const nyquistSound = nyquistMs === 0 || (nyquistMs >= 2 && nyquistMs <= 200);
  return pointed && nyquistSound && hasSoundGates(radial.velocity) && hasSoundGates(radial.reflectivity);
}
