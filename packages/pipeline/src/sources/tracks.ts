import type { Place, Track } from '@xvad/core';
import { readPlaces } from '@xvad/tracks';
import { asXvadError } from '../errors.js';
import { Opener, readAll } from './opener.js';
import { readTrackStream } from './read-track-stream.js';
import { type FileSource, nameOf, type TrackSource } from './sources.js';
import { TrackFile } from './track-file.js';

export interface LoadTracksOptions {
  /** Only the storm with this identifier or name. */
  storm?: string;
  /** Of a large table, keep only the storms that are active near these times. */
  times?: readonly string[];
  signal?: AbortSignal;
  /** Told of each row that was left out. */
  onWarning?(message: string): void;
}

/** A track file that is read on this thread, as it comes. */
export function trackFileHere(source: TrackSource): TrackFile {
  return new TrackFile(source, async (sieve, signal) =>
    readTrackStream(await new Opener().open(source, { signal, isFresh: true, anySize: true }), sieve),
  );
}

/** The tracks at an address or in a file of any size, gzipped or not. */
export async function loadTracks(source: TrackSource, options: LoadTracksOptions = {}): Promise<readonly Track[]> {
  const file = trackFileHere(source);
  const tracks = await file.tracks(options, options.signal);
  for (const warning of file.takeWarnings()) options.onWarning?.(warning);
  return tracks;
}

/** The places at an address or in a file. */
export async function loadPlaces(source: FileSource, { signal }: { signal?: AbortSignal } = {}): Promise<Place[]> {
  try {
    return readPlaces(await readAll(await new Opener().open(source, { signal })));
  } catch (error) {
    signal?.throwIfAborted();
    throw asXvadError(error, nameOf(source) ?? 'the places');
  }
}
