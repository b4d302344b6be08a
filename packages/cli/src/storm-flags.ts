import { loadTracks, pickTracks, type StormOptions } from '@xvad/pipeline/internal';
import { parseCenter } from '@xvad/products/internal';
import { type Arguments, type Flags, usageError } from './command.js';
import { placeOf } from './inputs.js';

export const STORM_FLAGS: Flags = {
  track: { value: 'FILE', help: 'HURDAT2, ATCF b-deck, IBTrACS CSV, CurrentStorms.json or GeoJSON points' },
  storm: { value: 'ID|NAME', help: 'which storm of the track file (default: the nearest active one)' },
  center: { value: 'LAT,LON|radar', help: 'the storm’s center, or "radar" to find it in the velocities' },
};

/** Reads the track at once, so that a bad one fails before the slow work starts. */
export async function readStormOptions(args: Arguments): Promise<StormOptions | undefined> {
  const path = args.text('track');
  const center = args.parsed('center', parseCenter);
  if (path && center) throw usageError('give --track or --center, not both');
  if (!path && args.has('storm')) throw usageError('--storm picks from a track file; name one with --track');
  if (!path) return center && center !== 'radar' ? { center } : undefined;
  const source = placeOf(path);
  return { tracks: pickTracks(await loadTracks(source), args.text('storm'), source) };
}
