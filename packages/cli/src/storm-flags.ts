import { statSync } from 'node:fs';
import { LIMITS } from '@xvad/core';
import { loadTracks, type TrackSource, type WindOptions } from '@xvad/pipeline';
import { type Arguments, type Flags, usageError } from './command.js';
import { type Input, inputOf } from './inputs.js';
import { warn } from './report.js';

export const STORM_FLAGS: Flags = {
  track: { value: 'FILE', help: 'HURDAT2, ATCF b-deck, IBTrACS, CurrentStorms.json, or CSV or GeoJSON points' },
  storm: { value: 'ID|NAME', help: 'which storm of the track file (default: the nearest active one)' },
  center: { value: 'LAT,LON|radar', help: 'the storm’s center, or "radar" to find it in the velocities' },
  independent: { help: 'judge each scan alone, and do not follow the storm from one to the next' },
};

/** Text shrinks about this much in gzip. */
const PACKING = 10;

export function readStormOptions(
  args: Arguments,
): Pick<WindOptions, 'storm' | 'center' | 'independent'> & { track?: Input } {
  const [path, center] = [args.text('track'), args.option('center', 'center')];
  if (path && center) throw usageError('give --track or --center, not both');
  if (!path && args.has('storm')) throw usageError('--storm picks from a track file; name one with --track');
  return {
    track: path ? inputOf(path) : undefined,
    storm: args.text('storm'),
    center,
    independent: args.has('independent'),
  };
}

/** A track that may be large waits for the volumes' times. Any other is read at once, so that a bad one fails before the slow work. */
export async function readTrackEarly(
  args: Arguments,
  track: Input | undefined,
  onWarning = warn,
): Promise<TrackSource | undefined> {
  const path = args.text('track') ?? '';
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  const mayBeLarge =
    path === '-' ||
    (size === 0 && /ibtracs/i.test(path)) ||
    size * (/\.gz$/i.test(path) ? PACKING : 1) > LIMITS.wholeTrackBytes;
  return track && !mayBeLarge ? loadTracks(track, { storm: args.text('storm'), onWarning }) : track;
}
