import type { Place, Track } from '@xvad/core';
import { naming } from '@xvad/core/internal';
import { readPlaces, readTracks } from '@xvad/tracks';
import { matchingTracks } from '@xvad/tracks/internal';
import { asXvadError } from '../errors.js';
import { Opener, readAll } from './opener.js';
import { nameOf, type Openable, type TrackSource } from './sources.js';

function trackName(source: TrackSource | Openable): string {
  return nameOf(source) ?? 'the track';
}

export async function loadTracks(source: TrackSource | Openable, signal?: AbortSignal): Promise<readonly Track[]> {
  if (Array.isArray(source)) return source;
  try {
    return readTracks(await readAll(await new Opener().open(source, { signal, isFresh: true })));
  } catch (error) {
    throw asXvadError(error, trackName(source));
  }
}

/** The storm asked for, or all of them. */
export function pickTracks(
  tracks: readonly Track[],
  storm: string | undefined,
  source: TrackSource | Openable,
): readonly Track[] {
  try {
    return matchingTracks(tracks, storm);
  } catch (error) {
    throw naming(trackName(source), error);
  }
}

export async function loadPlaces(source: Openable | string): Promise<Place[]> {
  try {
    return readPlaces(await readAll(await new Opener().open(source, {})));
  } catch (error) {
    throw asXvadError(error, nameOf(source) ?? 'the places');
  }
}
