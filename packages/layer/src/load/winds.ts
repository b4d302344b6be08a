import type { Method, Place, Profile, Result, Track, WindAreas, XvadError } from '@xvad/core';
import { offsetOf, windAreasAt } from '@xvad/core/internal';
import type { Progress, TrackSource } from '@xvad/pipeline';
import {
  type Entry,
  fitOf,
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

/** A click further off than this many of the radar's ranges is meant for the host's own map. */
const CLICK_RANGES = 1.3;
const KEPT_AREAS = 48;

export interface WindsRequest extends Pick<StormOptions, 'storm' | 'center'> {
  fitting: Request;
  track?: TrackSource;
}

export interface Loaded {
  /** False if no input was usable, and the last winds stay. */
  isNew: boolean;
  errors: XvadError[];
}

/** The winds that an element shows. A load that fails in part keeps what it can of the last. */
export class Winds {
  private entries: Entry[] = [];
  private storm?: StormOptions;
  /** The same with their storm, and the wind areas last asked for. */
  private placed: Entry[] = [];
  private areas: { entry: Entry; heightM: number; areas?: WindAreas }[] = [];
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

  /** With the winds over a place, which come from each scan's fitted storm at once. */
  resultAt(place: Place | undefined): Result | undefined {
    const atPlace = this.entries.flatMap((entry) => {
      const profiles = entry.outcome.profiles.filter(({ method }) => method === 'vortex');
      if (!place || entry.outcome.saved || profiles.length === 0) return [];
      return placeEntry({ ...entry, outcome: { ...entry.outcome, profiles } }, this.storm, { places: [place] });
    });
    const result = resultOf([...this.placed, ...atPlace], this.storm);
    return result.profiles.length > 0 ? result : undefined;
  }

  /** Whether the scan has a fitted storm; with a place, one that could reach it. */
  hasStorm(profile: Profile, place?: Place): boolean {
    const field = this.entryOf(profile)?.outcome.field;
    const { x, y } = offsetOf(profile.site, place ?? profile.site);
    return field !== undefined && Math.hypot(x, y) <= CLICK_RANGES * field.rangeKm;
  }

  areasOf(profile: Profile, heightM: number): WindAreas | undefined {
    const entry = this.entryOf(profile);
    const known = this.areas.find((each) => each.entry === entry && each.heightM === heightM);
    if (known || !entry) return known?.areas;
    const areas = windAreasAt(profile, fitOf(entry.outcome, this.storm), heightM);
    this.areas = [{ entry, heightM, areas }, ...this.areas.slice(0, KEPT_AREAS - 1)];
    return areas;
  }

  forget(): void {
    this.loader.forget();
    this.refreshTrack();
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
    if (entries.length === 0 && inputs.length > 0) return { isNew: false, errors: [...errors, ...skipped] };
    this.keep(entries, (tracks || request.center) && { tracks, center: request.center });
    return { isNew: true, errors };
  }

  private keep(entries: Entry[], storm: StormOptions | undefined): void {
    this.entries = entries;
    this.storm = storm;
    this.placed = entries.map((entry) => placeEntry(entry, storm));
    this.areas = [];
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
