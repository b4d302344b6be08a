import { LIMITS, type Profile, type Volume, XvadError } from '@xvad/core';
import type { Libraries } from './containers/libraries.js';

/** What tells which files belong to one scan. */
export interface ScanPart {
  /** The format and the radar's position. Only files that share it can share a scan. */
  radar: string;
  /** As the file states it. Files that state the same time are of one scan. */
  time: string;
  /** The format gives every file of a scan one time, so another time is another scan. */
  sharesTime?: boolean;
  startMillis: number;
  endMillis: number;
  /** The elevations that have velocity. */
  velocityDeg: number[];
  hasReflectivity: boolean;
  /** The radar's count of its scans, and of the sweeps within one, where the file has them. */
  scanNumber?: number;
  sweepNumber?: number;
}

/** One file's sweeps. There may be none with velocity, if they are in another file. */
export interface ScanFile {
  volume: Volume;
  part: ScanPart;
}

export interface ReadOptions {
  libraries: Libraries;
  /** Also decode the lowest cut's reflectivity. */
  reflectivity: boolean;
}

export interface Format {
  recognizes(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array, options: ReadOptions): Promise<ScanFile | { profile: Profile }>;
}

/** The file is sound, but it is not something that a wind can be had from. */
export class Unsuited extends XvadError {}

export function damaged(cause: string): XvadError {
  return new XvadError('corrupt-input', `${cause}; download it again`);
}

export function radarKey(format: string, { latitude, longitude }: Volume['site']): string {
  return `${format} ${latitude.toFixed(3)} ${longitude.toFixed(3)}`;
}

/** Call this before anything is unpacked: a small file can claim any size. */
export function checkGrid(radials: number, gates: number): void {
  if (radials > LIMITS.radials)
    throw new XvadError('limit-exceeded', `it has more than ${LIMITS.radials} radials, which no radar volume needs`);
  if (gates > LIMITS.gates)
    throw new XvadError('limit-exceeded', `a radial has ${gates} gates, over the limit of ${LIMITS.gates}`);
}
