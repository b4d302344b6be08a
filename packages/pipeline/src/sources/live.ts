import type { XvadError } from '@xvad/core';
import { type ArchiveQuery, type LiveOptions, listVolumes } from '@xvad/level2';
import { BUCKET_RETRIES, followChunks } from '@xvad/level2/internal';
import { findIdleChunks } from '../work/chores.js';
import type { Runner } from '../work/job.js';
import type { Input } from './sources.js';

/** About an hour of scans. */
export const LIVE_SCANS = 12;

/** One for every poll. */
export interface LiveWindow<Scan> {
  /** The latest scans, oldest first. */
  scans: Scan[];
  changed: boolean;
  /** A scan has begun or ended. A real-time track is rewritten every few hours, so this is when to read it again. */
  turned: boolean;
  /** This poll failed. The next will try again. */
  error?: XvadError;
}

/** Follows a radar, and keeps what `digest` makes of each of its last `keep` scans. */
export async function* followLive<Scan>(
  { keep = LIVE_SCANS, runner, ...options }: LiveOptions & { keep?: number; runner: Runner },
  digest: (input: Input) => Scan | Promise<Scan | undefined>,
): AsyncGenerator<LiveWindow<Scan>> {
  const kept = new Map<string, Scan>();
  let newest: string | undefined;
  for await (const { volumes, error } of followChunks(options, (first) => findIdleChunks(runner, first))) {
    const turned = volumes.some(({ time, partial }) => !partial || time !== newest);
    for (const { name, time, chunks, partial } of volumes) {
      const scan = await digest({ name, parts: chunks, partial });
      if (scan) kept.set(time, scan);
      newest = newest && newest > time ? newest : time;
    }
    for (const time of [...kept.keys()].sort().slice(0, -keep)) kept.delete(time);
    yield {
      scans: [...kept].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, scan]) => scan),
      changed: volumes.length > 0,
      turned,
      error,
    };
  }
}

/** A radar's volumes in the public archive. */
export async function archiveInputs(query: ArchiveQuery): Promise<Input[]> {
  return (await listVolumes(query)).map(({ url }) => ({ name: url, parts: [url], retries: BUCKET_RETRIES }));
}
