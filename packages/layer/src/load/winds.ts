import type { Method, Profile, Result, Track, XvadError } from '@xvad/core';
import type { Progress, TrackSource } from '@xvad/pipeline';
import {
  type Entry,
  type Input,
  Loader,
  loadTracks,
  type Pool,
  pickTracks,
  placeEntry,
  type Request,
  resultOf,
  type StormOptions,
} from '@xvad/pipeline/internal';
import { isSameScan } from '@xvad/products/internal';

export interface WindsRequest extends Pick<StormOptions, 'storm' | 'center'> {
  fitting: Request;
  track?: TrackSource;
}

export interface Loaded {
  /** Nothing if no input was usable. */
  result?: Result;
  errors: XvadError[];
}

/** The winds that an element shows. A load that fails in part keeps what it can of the last. */
export class Winds {
  private entries: Entry[] = [];
  private track?: { source?: TrackSource; tracks: readonly Track[] };
  private readonly loader: Loader;

  constructor(pool: Pool) {
    this.loader = new Loader(pool, true);
  }

  /** For the radar's own profile, that of the same scan's volume if there is one, since only it has a picture. */
  entryOf(profile: Profile): Entry | undefined {
    const ofScan = this.entries.filter(({ outcome }) => outcome.profiles.some((other) => isSameScan(other, profile)));
    const wanted = (method: Method): boolean =>
      profile.method === 'operational' ? method !== 'operational' : method === profile.method;
    return ofScan.findLast(({ outcome }) => outcome.profiles.some(({ method }) => wanted(method))) ?? ofScan.at(-1);
  }

  forget(): void {
    this.loader.forget();
    this.track = undefined;
  }

  /** Makes the next load fetch the track again. If that fails, the old one stays. */
  refreshTrack(): void {
    if (this.track) this.track.source = undefined;
  }

  /** Rejects only when aborted. */
  async load(
    inputs: Input[],
    request: WindsRequest,
    signal: AbortSignal,
    progress: (progress: Progress) => void,
  ): Promise<Loaded> {
    const errors: XvadError[] = [];
    const skipped: XvadError[] = [];
    const onError = (error: XvadError, passing?: boolean): undefined => void (passing ? skipped : errors).push(error);
    const tracksRead = this.readTracks(request, signal).catch(onError);
    const entries = await this.loader.load(inputs, request.fitting, { signal, progress, onError });
    // If the new track is bad, the last good one stays on the map.
    const tracks = (await tracksRead) ?? (request.track ? this.track?.tracks : undefined);
    signal.throwIfAborted();
    if (entries.length === 0 && inputs.length > 0) return { errors: [...errors, ...skipped] };
    this.entries = entries;
    const storm = (tracks || request.center) && { tracks, center: request.center };
    return {
      result: resultOf(
        entries.map((entry) => placeEntry(entry, storm)),
        storm,
      ),
      errors,
    };
  }

  private async readTracks(
    { track: source, storm }: WindsRequest,
    signal: AbortSignal,
  ): Promise<readonly Track[] | undefined> {
    if (!source) {
      this.track = undefined;
      return undefined;
    }
    if (this.track?.source !== source) {
      const tracks = await loadTracks(source, signal);
      signal.throwIfAborted();
      this.track = { source, tracks };
    }
    try {
      return pickTracks(this.track.tracks, storm, source);
    } catch (error) {
      // Showing some other storm in place of the one asked for would mislead.
      this.track = undefined;
      throw error;
    }
  }
}
