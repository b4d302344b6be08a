import type { Place } from '@xvad/core';
import { readPlaces } from '@xvad/tracks';
import { asXvadError } from '../errors.js';
import { Opener, readAll } from './opener.js';
import { readTrackStream } from './read-track-stream.js';
import { nameOf, type Openable, type TrackSource } from './sources.js';
import { TrackFile } from './track-file.js';

/** A track file that is read on this thread, as it comes. */
export function trackFileHere(source: TrackSource | Openable): TrackFile {
  return new TrackFile(source, async (sieve, signal) =>
    readTrackStream(await new Opener().open(source, { signal, isFresh: true, anySize: true }), sieve),
  );
}

export async function loadPlaces(source: Openable | string): Promise<Place[]> {
  try {
    return readPlaces(await readAll(await new Opener().open(source, {})));
  } catch (error) {
    throw asXvadError(error, nameOf(source) ?? 'the places');
  }
}
