import type { Method, Place, Profile, Result, Track, WindAreas, XvadError } from '@xvad/core';
import { offsetOf, windAreasAt } from '@xvad/core/internal';
import type { Progress, TrackSource } from '@xvad/pipeline';
import {
  type Entry,
  fitOf,
  type Input,
  Loader,
  type Pool,
  placeEntry,
  type Request,
  resultOf,
  type StormOptions,
  type TrackFile,
  timesOf,
  trackFileOn,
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
  /** What to go back to if a load that has shown a preview fails. */
  private beforePreview?: [Entry[], StormOptions | undefined];
  private track?: TrackFile;
  private readonly pool: Pool;
  private readonly loader: Loader;

  constructor(pool: Pool) {
    this.pool = pool;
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

  /** A large track is fetched again only if `wholly`. */
  forget(wholly: boolean): void {
    this.loader.forget();
    this.track?.expire(wholly);
  }

  /** Makes the next load fetch the track again, if it is small or old. If that fails, the old one stays. */
  refreshTrack(): void {
    this.track?.expire();
  }

  /** Rejects only when aborted. */
  async load(
    inputs: Input[],
    request: WindsRequest,
    signal: AbortSignal,
    progress: (progress: Progress) => void,
    onPreview?: () => void,
  ): Promise<Loaded> {
    const errors: XvadError[] = [];
    const skipped: XvadError[] = [];
    const onError = (error: XvadError, passing?: boolean): undefined => void (passing ? skipped : errors).push(error);
    const { center } = request;
    const settle = (entries: Entry[], tracks?: readonly Track[]): void =>
      this.keep(entries, (tracks || center) && { tracks, center });
    const preview = (entries: Entry[]): void => {
      if (entries.length === 0) return;
      this.beforePreview ??= [this.entries, this.storm];
      settle(entries);
      onPreview?.();
    };
    const entries = await this.loader.load(inputs, request.fitting, {
      signal,
      progress,
      onError,
      preview: onPreview && preview,
    });
    const tracks = await this.readTracks(request, entries, signal, onError);
    signal.throwIfAborted();
    const before = this.beforePreview;
    this.beforePreview = undefined;
    const isNew = entries.length > 0 || inputs.length === 0;
    if (isNew) settle(entries, tracks);
    else if (before) this.keep(...before);
    return { isNew, errors: isNew ? errors : [...errors, ...skipped] };
  }

  private keep(entries: Entry[], storm: StormOptions | undefined): void {
    this.entries = entries;
    this.storm = storm;
    this.placed = entries.map((entry) => placeEntry(entry, storm));
    this.areas = [];
  }

  /** Nothing if there is no track. If a new one is bad, the last good one stays, unless it is the storm that is wrong. */
  private async readTracks(
    { track, storm }: WindsRequest,
    entries: Entry[],
    signal: AbortSignal,
    onError: (error: XvadError) => void,
  ): Promise<readonly Track[] | undefined> {
    if (track !== this.track?.source) this.track = track ? trackFileOn(this.pool, track) : undefined;
    try {
      return await this.track?.tracks({ times: timesOf(entries), storm }, signal);
    } catch (error) {
      signal.throwIfAborted();
      onError(error as XvadError);
      // Showing some other storm in place of the one asked for would mislead.
      return (error as XvadError).code === 'bad-option' ? undefined : this.storm?.tracks;
    }
  }
}
