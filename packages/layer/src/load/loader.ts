import { createResult, type Profile, type Result, type Track, XvadError } from '@xvad/core';
import { inLanes, messageOf, naming } from '@xvad/core/internal';
import { readTracks, type StormOptions } from '@xvad/tracks';
import { matchingTracks, placeProfiles } from '@xvad/tracks/internal';
import type { Fitting, Job, Outcome } from '../work/job.js';
import type { Pool } from '../work/pool.js';
import { fromMemory, type Input, nameOf, type TrackSource, toBlob } from './sources.js';

/** Downloads overlap with the work on earlier files. */
const EXTRA_LANES = 1;

export interface LoadRequest extends Pick<StormOptions, 'storm' | 'center'> {
  inputs: Input[];
  fitting: Fitting;
  track?: TrackSource;
}

export interface Progress {
  /** Inputs that are finished. */
  done: number;
  total: number;
  /** From 0 to 1, counting downloads that are under way. */
  share: number;
}

/** An input that has been worked on, and the job that can work on it again. */
export interface Entry {
  parts: Input['parts'];
  job: Job;
  outcome: Outcome;
}

export interface Loaded {
  /** Nothing if no input was usable. */
  result?: Result;
  errors: XvadError[];
}

/** A fault of ours must still end in a message, not in an endless wait. */
export function asXvadError(error: unknown, name: string): XvadError {
  return error instanceof XvadError ? error : new XvadError('io', `${name}: ${messageOf(error)}`);
}

/** Turns requests into results. What one request shares with the last is not fetched or fitted again. */
export class Loader {
  private entries: Entry[] = [];
  private blobs = new Map<unknown, Blob>();
  private track?: { source?: TrackSource; tracks: readonly Track[] };
  private readonly pool: Pool;

  constructor(pool: Pool) {
    this.pool = pool;
  }

  entryOf({ site, time }: Profile): Entry | undefined {
    return this.entries.findLast(({ outcome }) =>
      outcome.profiles.some((other) => other.time === time && other.site.id === site.id),
    );
  }

  forget(): void {
    this.entries = this.entries.map((entry) => ({ ...entry, parts: [] }));
    this.blobs.clear();
    this.track = undefined;
  }

  /** Makes the next load fetch the track again. If that fails, the old one stays. */
  refreshTrack(): void {
    if (this.track) this.track.source = undefined;
  }

  /** Rejects only when aborted. */
  async load(request: LoadRequest, signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<Loaded> {
    const { inputs } = request;
    const errors: XvadError[] = [];
    const note =
      (name: string) =>
      (error: unknown): undefined =>
        void errors.push(asXvadError(error, name));
    const shares = inputs.map(() => 0);
    const advance = (index: number, share: number): void => {
      shares[index] = share;
      const total = inputs.length;
      if (!signal.aborted)
        onProgress({
          done: shares.filter((part) => part === 1).length,
          total,
          share: shares.reduce((a, b) => a + b) / total,
        });
    };

    const tracksRead = this.loadTracks(request, signal).catch(note('the track'));
    const made: (Entry | undefined)[] = [];
    await inLanes(inputs, this.pool.size + EXTRA_LANES, async (input, index) => {
      signal.throwIfAborted();
      advance(index, 0);
      made[index] = await this.loadInput(input, request, signal, (share) => advance(index, share / 2)).catch(
        note(input.name),
      );
      advance(index, 1);
    });
    // If the new track is bad, the last good one stays on the map.
    const tracks = (await tracksRead) ?? (request.track ? this.track?.tracks : undefined);
    signal.throwIfAborted();

    const entries = made.filter((entry) => entry !== undefined);
    if (entries.length === 0 && inputs.length > 0) return { errors };
    this.entries = entries;
    const wanted = new Set<unknown>(inputs.flatMap(({ parts }) => parts));
    this.blobs = new Map([...this.blobs].filter(([source]) => wanted.has(source)));
    const storm = (tracks || request.center) && { tracks, center: request.center };
    const profiles = entries.flatMap(({ outcome }) => placeProfiles(outcome, storm));
    return {
      result: createResult(profiles, [...entries.flatMap(({ outcome }) => outcome.tracks ?? []), ...(tracks ?? [])]),
      errors,
    };
  }

  private async loadInput(
    input: Input,
    { fitting, inputs }: LoadRequest,
    signal: AbortSignal,
    onShare: (share: number) => void,
  ): Promise<Entry> {
    const { name, parts, partial } = input;
    const known = this.entries.find(
      (entry) => entry.parts.length === parts.length && entry.parts.every((part, i) => part === parts[i]),
    );
    const sameFitting = (job: Job): boolean =>
      job.partial === partial &&
      Object.entries(fitting).every(([key, value]) => String(job[key as keyof Fitting]) === String(value));
    if (known && (known.outcome.saved || sameFitting(known.job))) return known;

    const fetchPart = async (part: unknown): Promise<Blob> => {
      const blob =
        this.blobs.get(part) ??
        (await toBlob(part, name, {
          signal,
          retries: input.retries,
          onProgress: parts.length === 1 ? onShare : undefined,
        }));
      this.blobs.set(part, blob);
      return blob;
    };
    const job: Job = {
      name,
      partial,
      input: fromMemory(input, fitting.site) ?? (await Promise.all(parts.map(fetchPart))),
      ...fitting,
    };
    try {
      return { parts, job, outcome: await this.pool.run(job, signal, inputs.length === 1) };
    } catch (error) {
      // A live scan's first half minute has no velocity yet.
      if (partial && (error as XvadError).code === 'no-velocity') return { parts, job, outcome: { profiles: [] } };
      // The address may serve something better next time.
      if (!signal.aborted) for (const part of parts) this.blobs.delete(part);
      throw error;
    }
  }

  private async loadTracks(
    { track: source, storm }: LoadRequest,
    signal: AbortSignal,
  ): Promise<readonly Track[] | undefined> {
    if (!source) {
      this.track = undefined;
      return undefined;
    }
    const name = nameOf(source) ?? 'the track';
    if (this.track?.source !== source) {
      const tracks = Array.isArray(source)
        ? source
        : readTracks(await (await toBlob(source, name, { signal })).arrayBuffer(), { name });
      signal.throwIfAborted();
      this.track = { source, tracks };
    }
    try {
      return matchingTracks(this.track.tracks, storm);
    } catch (error) {
      // Showing some other storm in place of the one asked for would mislead.
      this.track = undefined;
      throw naming(name, error);
    }
  }
}
