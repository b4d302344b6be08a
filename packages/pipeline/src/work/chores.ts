import { sliceMember } from '@xvad/unpack';
import { Opener } from '../sources/opener.js';
import type { TrackSource } from '../sources/sources.js';
import { TrackFile } from '../sources/track-file.js';
import type { Answer, Runner, Task } from './job.js';

function runChore(
  runner: Runner,
  name: string,
  blob: Blob,
  chore: Task['chore'],
  signal?: AbortSignal,
): Promise<Answer> {
  const members = [sliceMember(name, blob, 0, blob.size, Infinity)];
  return runner.run({ name, chore, members, request: { methods: [], options: {} } }, signal);
}

/** A track file that is read on one of the runner's threads. */
export function trackFileOn(runner: Runner, source: TrackSource): TrackFile {
  const file: TrackFile = new TrackFile(source, async (sieve, signal) => {
    // An opener that keeps gives blobs, which cross to a thread without being read. A file on disk is read here, as it comes.
    const opened = await new Opener(true).open(source, { signal, isFresh: true, anySize: true });
    if (!(opened instanceof Blob))
      return (await import('../sources/read-track-stream.js')).readTrackStream(opened, sieve);
    const answer = await runChore(runner, file.name, opened, { sieve }, signal);
    return (answer as Extract<Answer, { tracks: unknown }>).tracks;
  });
  return file;
}

/** From a live scan's first chunk, those that need not be fetched. If it cannot be told, none. */
export async function findIdleChunks(runner: Runner, first: Blob): Promise<number[]> {
  const answer = await runChore(runner, 'the first chunk', first, 'plan').catch(() => undefined);
  return answer && 'idleChunks' in answer ? answer.idleChunks : [];
}
