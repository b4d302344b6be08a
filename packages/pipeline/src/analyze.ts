import { type Result, XvadError } from '@xvad/core';
import { INSTALLED_LIBRARIES } from '@xvad/formats';
import { compactStore, threadHost } from '#platform';
import { planOf, type WindOptions } from './options.js';
import { PLAIN_STORE } from './platform/store.js';
import { requireInputs, type Source } from './sources/sources.js';
import { trackFileHere } from './sources/tracks.js';
import { Pool, type ThreadHost } from './threads/pool.js';
import { placeEntry, replacements, resultOf, warningsOf } from './work/entries.js';
import type { Entry } from './work/job.js';
import type { Progress } from './work/loader.js';
import { runJob } from './work/run-job.js';
import { Winds } from './work/winds.js';

export const THIS_THREAD: ThreadHost = { size: 1, runHere: (job) => runJob(job, { libraries: INSTALLED_LIBRARIES }) };

/** Without `methods` or `method`, `analyze` uses `xvad`; and without `threads`, the calling thread. */
export interface AnalyzeOptions extends WindOptions {
  signal?: AbortSignal;
  /** The sources are being read. */
  progress?(progress: Progress): void;
  /** After that, a storm is being followed through its scans. */
  stormProgress?(progress: Progress): void;
  /** Called for each source, or member of an archive, that cannot be used. The rest are kept. */
  onError?(error: XvadError): void;
  /** Called for each warning, with the name of its source in front. */
  onWarning?(message: string): void;
  /** Called for each saved result among the sources. What it returns is used in its place. */
  filterSaved?(saved: Result, name: string): Result;
  /**
   * In Node, keep memory flat over thousands of volumes: a storm's scans wait in a temporary file, and the result's
   * `levels`, `areas` and `outlook` are read-only, and compressed until they are read. Default false.
   */
  compact?: boolean;
}

function withSavedFiltered(entry: Entry, filter: AnalyzeOptions['filterSaved']): Entry {
  const { saved, profiles, tracks, swaths } = entry.outcome;
  return saved && filter
    ? { ...entry, outcome: { ...filter({ version: 1, profiles, tracks, swaths }, entry.name), saved } }
    : entry;
}

/**
 * The winds of every volume in the sources, with their storm: an `Analysis` that loads once and keeps nothing. It rejects
 * if no source can be used; otherwise the result's `skipped` says what was left out.
 */
export async function analyze(sources: Source | Iterable<Source>, options: AnalyzeOptions = {}): Promise<Result> {
  const { signal, progress, stormProgress, onWarning, filterSaved } = options;
  const plan = planOf({ ...options, track: options.center ? undefined : options.track });
  const inputs = requireInputs(sources);
  const pool = new Pool(options.threads ? threadHost(options, true) : THIS_THREAD);
  const store = options.compact ? compactStore() : PLAIN_STORE;
  const errors: XvadError[] = [];
  const followed = await new Winds(pool, 'nothing', trackFileHere)
    .load(inputs, plan, {
      signal,
      progress,
      stormProgress,
      onWarning,
      onError(error) {
        errors.push(error);
        options.onError?.(error);
      },
      onBadTrack(error) {
        throw error;
      },
      onMissedEarlier: ({ message }) => onWarning?.(message),
      digest: (entry) => store.hold(withSavedFiltered(entry, filterSaved)),
      // Following takes one thread, and the others' memory is better freed.
      onRead: () => pool.close(),
      settled(entry, given) {
        const { saved, tracks, swaths } = entry.outcome;
        const profiles = placeEntry(entry, given, plan.wanted).map(store.pack);
        return { name: entry.name, outcome: { profiles, saved, tracks, swaths } };
      },
    })
    .finally(() => {
      pool.close();
      store.close();
    });

  const { entries } = followed;
  const replaced = replacements(entries);
  if (onWarning) for (const warning of [...warningsOf(entries, Boolean(plan.track)), ...replaced]) onWarning(warning);
  const result = resultOf(
    entries.flatMap(({ outcome }) => outcome.profiles),
    followed,
  );
  const undrawn = plan.wanted.swath?.filter((m) => !followed.drawn.swaths?.some(({ heightM }) => heightM === m));
  if (entries.some(({ outcome }) => !outcome.saved))
    for (const heightM of undrawn ?? [])
      onWarning?.(`there is no swath at ${Math.round(heightM)} m, since no scan gives the storm’s wind there`);
  if (result.profiles.length > 0) {
    const skipped = [...errors.map(({ message }) => message), ...replaced];
    return skipped.length > 0 ? { ...result, skipped } : result;
  }
  const isFitted = plan.request.methods.length > 0;
  if (errors.length > 0 && (isFitted || entries.length === 0)) throw errors[0];
  if (plan.until && entries.length === 0)
    throw new XvadError('empty-input', `no scan is from ${plan.until} or before; choose a later time`);
  throw new XvadError(
    'empty-input',
    isFitted
      ? 'no radar data was found; check that this is the right place'
      : 'the operational profile is the radar’s own, and is not fitted; give its Level III NVW file',
  );
}
