import { availableParallelism } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { createResult, type Profile, type Result, type Track, XvadError } from '@xvad/core';
import { checkRange, naming } from '@xvad/core/internal';
import { placeProfiles } from '@xvad/tracks/internal';
import { resolvePaths } from './archive-flags.js';
import { type Arguments, type Flags, usageError } from './command.js';
import { isSameFile } from './files.js';
import { findInputs, type Input } from './inputs.js';
import { readRequest, THRESHOLD_FLAGS } from './profile-flags.js';
import type { Request } from './profile-input.js';
import { progressBar, report, warn } from './report.js';
import { readStormOptions } from './storm-flags.js';
import { profileAll } from './threads.js';

export const THREADS_FLAG: Flags = { threads: { value: 'N', help: 'threads to use (default: one for each core)' } };

/** A saved result's winds cannot be fitted again: `--method` picks among them, and other choices do not apply. */
function pickSaved(name: string, profiles: Profile[], args: Arguments, { methods, findCenter }: Request): Profile[] {
  const ignored = ['heights', ...Object.keys(THRESHOLD_FLAGS)].filter((flag) => args.has(flag));
  if (findCenter) ignored.push('center radar');
  if (ignored.length > 0)
    warn(name, [`a saved result keeps its own winds, so --${ignored.join(' and --')} changed nothing`]);
  const picked = args.has('method') ? profiles.filter(({ method }) => methods.includes(method)) : profiles;
  if (picked.length > 0) return picked;
  const what = args.has('method') ? `${methods.join(' or ')} winds` : 'profiles';
  throw new XvadError('empty-input', `${name}: this saved result has no ${what}; make them from the radar files`);
}

/** A saved result may be replaced by itself merged with more, but no radar file or track may be written over. */
function protectInputs(args: Arguments, inputs: readonly Input[]): void {
  const output = args.text('output');
  const staysJson = (path: string): boolean => /\.json$/i.test(path) && (args.text('format') ?? 'json') === 'json';
  const precious = [...inputs.flatMap(({ paths }) => paths).filter((path) => !staysJson(path)), args.text('track')];
  if (output && precious.some((path) => path && isSameFile(path, output)))
    throw usageError(`${output} is an input; write to another file`);
}

/** Of two profiles for one volume and method, the later stands. That must not lose winds or a storm unsaid. */
function warnOfReplaced(inputs: readonly Input[], profiles: readonly Profile[][]): void {
  const seen = new Map<string, { profile: Profile; name: string }>();
  for (const [index, { name }] of inputs.entries()) {
    for (const profile of profiles[index] ?? []) {
      const key = `${profile.method} profile of ${profile.site.id} at ${profile.time}`;
      const earlier = seen.get(key);
      if (earlier && !isDeepStrictEqual(earlier.profile, profile))
        warn(name, [`its ${key} replaces a different one from ${earlier.name}`]);
      seen.set(key, { profile, name });
    }
  }
}

/** Profiles every input. One that is unusable is reported, and the rest are kept. */
export async function gather(
  args: Arguments,
  names: string[],
  points: boolean,
): Promise<{ result: Result; failures: number }> {
  if (names.length === 0 && !args.has('from'))
    throw usageError('name a radar file, a folder or a saved result, or a radar with --from');
  const request = readRequest(args, points);
  const threads = Math.floor(args.number('threads') ?? availableParallelism());
  checkRange('--threads', threads, 1, 1024);
  const storm = await readStormOptions(args);
  let { paths, failures } = await resolvePaths(args, names);
  const inputs = findInputs(paths);
  protectInputs(args, inputs);

  // Kept by input, so that the result does not depend on which thread finishes first.
  const profiles: Profile[][] = [];
  const tracks: Track[][] = [];
  const advance = progressBar('Profiling', inputs.length);
  await profileAll(inputs, request, threads, async (index, pending) => {
    const { name } = inputs[index];
    try {
      const outcome = await pending;
      const made = outcome.saved ? pickSaved(name, outcome.profiles, args, request) : outcome.profiles;
      profiles[index] = placeProfiles({ ...outcome, profiles: made }, storm);
      tracks[index] = outcome.tracks ?? [];
      warn(
        name,
        profiles[index].flatMap(({ warnings }) => warnings),
      );
    } catch (error) {
      if (!(error instanceof XvadError)) throw error;
      report((error.code === 'worker' ? (naming(name, error) as XvadError) : error).message);
      failures++;
    }
    advance();
  });
  warnOfReplaced(inputs, profiles);
  return { result: createResult(profiles.flat(), [...tracks.flat(), ...(storm?.tracks ?? [])]), failures };
}
