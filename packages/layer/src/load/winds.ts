import type { Method, Place, Profile, Result, Track, WindAreas, XvadError } from '@xvad/core';
import { offsetOf, windAreasAt } from '@xvad/core/internal';
import type { Progress, TrackSource } from '@xvad/pipeline';
import {
  type Entry,
  earlierInputs,
  Follower,
  type FollowOptions,
  type Input,
  Loader,
  listInputs,
  loadEarlier,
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
import type { Feed } from './feeds.js';

/** A click further off than this many of the radar's ranges is meant for the host's own map. */
const CLICK_RANGES = 1.3;
const KEPT_AREAS = 48;

export interface WindsRequest extends Pick<StormOptions, 'storm' | 'center'> {
  fitting: Request;
  track?: TrackSource;
  independent?: boolean;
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
  /** The scans from before the first, kept so that a new track or new heights do not fetch them again. */
  private earlier?: { time: string; entries: Entry[] };
  private readonly pool: Pool;
  private readonly loader: Loader;
  private readonly follower: Follower;

  constructor(pool: Pool) {
    this.pool = pool;
    this.loader = new Loader(pool, true);
    this.follower = new Follower(pool, true);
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
    const fit = this.entryOf(profile)?.outcome.fit;
    const { x, y } = offsetOf(profile.site, place ?? profile.site);
    return fit?.verdict === 'followed' && Math.hypot(x, y) <= CLICK_RANGES * fit.scan.rangeKm;
  }

  areasOf(profile: Profile, heightM: number): WindAreas | undefined {
    const entry = this.entryOf(profile);
    const known = this.areas.find((each) => each.entry === entry && each.heightM === heightM);
    if (known || !entry) return known?.areas;
    const areas = entry.outcome.fit && windAreasAt(entry.outcome.fit, heightM);
    this.areas = [{ entry, heightM, areas }, ...this.areas.slice(0, KEPT_AREAS - 1)];
    return areas;
  }

  /** A large track is fetched again only if `wholly`. */
  forget(wholly: boolean): void {
    this.loader.forget();
    this.track?.expire(wholly);
  }

  /** Another source's storm does not go on from this one's. */
  forgetStorm(): void {
    this.follower.forget();
    this.earlier = undefined;
  }

  /** Makes the next load fetch the track again, if it is small or old. If that fails, the old one stays. */
  refreshTrack(): void {
    this.track?.expire();
  }

  /** Rejects only when aborted. */
  async load(
    inputs: Input[],
    request: WindsRequest,
    { site = '', from, live, endpoint, earlier: given }: Feed,
    signal: AbortSignal,
    progress: (progress: Progress) => void,
    onPreview?: () => void,
  ): Promise<Loaded> {
    const errors: XvadError[] = [];
    const skipped: XvadError[] = [];
    const onError = (error: XvadError, passing?: boolean): undefined => void (passing ? skipped : errors).push(error);
    const { center, independent, fitting } = request;
    const stormOf = (tracks?: readonly Track[]): StormOptions | undefined => (tracks || center) && { tracks, center };
    const earlier: FollowOptions['earlier'] = async (time) => {
      if (this.earlier?.time !== time || this.earlier.entries.length === 0) {
        const found =
          from || live ? earlierInputs({ site, endpoint, live, signal }, time) : Promise.resolve(listInputs(given));
        this.earlier = { time, entries: await loadEarlier(found, this.pool, fitting, { onError, signal }) };
      }
      return this.earlier.entries;
    };
    const follow = (entries: Entry[], storm: StormOptions | undefined, looksBack: boolean): Promise<Entry[]> =>
      this.follower.follow(entries, {
        storm,
        independent,
        isLive: live,
        signal,
        earlier: looksBack ? earlier : undefined,
      });

    let previewing: Promise<void> | undefined;
    const showPreview = async (entries: Entry[]): Promise<void> => {
      // With the track, what is followed now need not be followed again. A lone download does not wait for it.
      const storm = stormOf(
        inputs.length > 1 ? await this.readTracks(request, entries, signal, () => undefined) : undefined,
      );
      const followed = await follow(entries, storm, Boolean(from || given) && inputs.length > 1);
      if (signal.aborted) return;
      this.beforePreview ??= [this.entries, this.storm];
      this.keep(followed, storm);
      onPreview?.();
    };
    const preview = (entries: Entry[]): void => {
      if (entries.length === 0) return;
      // The whole load has the last word on what is wrong.
      previewing ??= showPreview(entries)
        .catch(() => undefined)
        .then(() => (previewing = undefined));
    };
    const loaded = await this.loader.load(inputs, fitting, {
      signal,
      progress,
      onError,
      preview: onPreview && preview,
    });
    await previewing;
    const storm = stormOf(await this.readTracks(request, loaded, signal, onError));
    const entries = await follow(loaded, storm, Boolean(from || live || given));
    signal.throwIfAborted();
    const before = this.beforePreview;
    this.beforePreview = undefined;
    const isNew = entries.length > 0 || inputs.length === 0;
    if (isNew) this.keep(entries, storm);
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
