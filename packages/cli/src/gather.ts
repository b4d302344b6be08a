import { createResult, type Profile, type Result, readResult, type Track, XvadError } from '@xvad/core';
import { type Analysis, analyze, isJson } from '@xvad/core/internal';
import { readVolume } from '@xvad/level2';
import { withStorm } from '@xvad/tracks';
import { type Arguments, usageError } from './command.js';
import { isSameFile, readBytes } from './files.js';
import { findInputs, type Input } from './inputs.js';
import { type Request, readRequest, THRESHOLD_FLAGS } from './profile-flags.js';
import { report, warn } from './report.js';
import { readStormOptions } from './storm-flags.js';

interface Outcome extends Analysis, Pick<Result, 'tracks'> {
  saved: boolean;
}

async function profileInput({ name, paths }: Input, request: Request): Promise<Outcome> {
  const files = await Promise.all(paths.map(readBytes));
  if (isJson(files[0])) return { ...readResult(files[0], { name }), saved: true };
  return { ...analyze(await readVolume(files, { name, site: request.site }), request), saved: false };
}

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

/** Profiles every input. One that is unusable is reported, and the rest are kept. */
export async function gather(
  args: Arguments,
  paths: string[],
  points: boolean,
): Promise<{ result: Result; failures: number }> {
  if (paths.length === 0) throw usageError('name a radar file, a folder or a saved result');
  const request = readRequest(args, points);
  const storm = await readStormOptions(args);
  const inputs = findInputs(paths);
  const output = args.text('output');
  const precious = [
    ...inputs.flatMap((input) => input.paths).filter((path) => !/\.json$/i.test(path)),
    args.text('track'),
  ];
  if (output && precious.some((path) => path && isSameFile(path, output)))
    throw usageError(`${output} is an input; write to another file`);

  const profiles: Profile[] = [];
  const tracks: Track[] = [];
  let failures = 0;
  for (const input of inputs) {
    try {
      const outcome = await profileInput(input, request);
      const made = outcome.saved ? pickSaved(input.name, outcome.profiles, args, request) : outcome.profiles;
      const source = request.findCenter && !outcome.saved ? { center: outcome.center } : storm;
      const placed = source ? made.map((profile) => withStorm(profile, source)) : made;
      warn(
        input.name,
        placed.flatMap(({ warnings }) => warnings),
      );
      profiles.push(...placed);
      tracks.push(...(outcome.tracks ?? []));
    } catch (error) {
      if (!(error instanceof XvadError)) throw error;
      report(error.message);
      failures++;
    }
  }
  return { result: createResult(profiles, [...tracks, ...(storm?.tracks ?? [])]), failures };
}
