import { sliceMember } from '@xvad/unpack';
import { Opener, readAll } from '../sources/opener.js';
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
export function trackFileOn(source: TrackSource, runner: Runner): TrackFile {
  const file: TrackFile = new TrackFile(source, async (sieve, signal) => {
    const opened = await new Opener(true).open(source, { signal, isFresh: true, anySize: true });
    // A blob crosses to a thread without being read.
    const blob = opened instanceof Blob ? opened : new Blob([(await readAll(opened)) as BlobPart]);
    const sheets = await (await import('../sources/sheets.js')).documentSheets(blob);
    const answer = await runChore(runner, file.name, blob, { sieve, sheets }, signal);
    return (answer as Extract<Answer, { tracks: unknown }>).tracks;
  });
  return file;
}

/** From a live scan's first chunk, those that need not be fetched. If it cannot be told, none. */
export async function findIdleChunks(runner: Runner, first: Blob): Promise<number[]> {
  const answer = await runChore(runner, 'the first chunk', first, 'plan').catch(() => undefined);
  return answer && 'idleChunks' in answer ? answer.idleChunks : [];
}
