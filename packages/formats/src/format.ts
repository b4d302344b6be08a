import { LIMITS, type Profile, type VelocitySign, type Volume, XvadError } from '@xvad/core';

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
  /** Its velocities have the sign that they are stored with. */
  volume: Volume;
  part: ScanPart;
  /** Which way they are said to be positive, and the producer if that is known to differ from its files. NEXRAD's is fixed. */
  sign?: { positive: VelocitySign; producer?: string };
}

/** The readers of HDF5 and netCDF. With their libraries they are 1 MB gzipped, so they load only when such a file comes. */
export interface Libraries {
  readContainer(bytes: Uint8Array, wantsReflectivity: boolean): Promise<ScanFile>;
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
export class Unsuited extends XvadError {
  /** Readers that load apart have classes of their own, so this tells it. */
  readonly isUnsuited = true;
}

export function damaged(cause: string): XvadError {
  return new XvadError('corrupt-input', `${cause}; download it again`);
}

export function radarKey(format: string, { latitude, longitude }: Volume['site']): string {
  return `${format} ${latitude.toFixed(3)} ${longitude.toFixed(3)}`;
}

export function checkSweepCount(count: number): void {
  if (count > LIMITS.sweeps)
    throw new XvadError('limit-exceeded', `it has more than ${LIMITS.sweeps} sweeps, which no radar volume needs`);
}

/** Call this before anything is unpacked: a small file can claim any size. */
export function checkGrid(radials: number, gates: number): void {
  if (radials > LIMITS.radials)
    throw new XvadError('limit-exceeded', `it has more than ${LIMITS.radials} radials, which no radar volume needs`);
  if (gates > LIMITS.gates)
    throw new XvadError('limit-exceeded', `a radial has ${gates} gates, over the limit of ${LIMITS.gates}`);
}
