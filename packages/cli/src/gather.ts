import { availableParallelism } from 'node:os';
import { type Method, type Profile, type Result, XvadError } from '@xvad/core';
import { checkRange } from '@xvad/core/internal';
import {
  type Entry,
  Follower,
  type Input,
  Loader,
  loadEarlier,
  placeEntry,
  type Request,
  replacements,
  resultOf,
  timesOf,
  whyNoProfiles,
} from '@xvad/pipeline/internal';
import { resolvePaths } from './archive-flags.js';
import { type Arguments, type Flags, usageError } from './command.js';
import { isSameFile } from './files.js';
import { findInputs, localPaths, type Place } from './inputs.js';
import { placeFiles, readFieldOptions } from './place-flags.js';
import { readMethods, readRequest, THRESHOLD_FLAGS } from './profile-flags.js';
import { progressBar, report, Troubles, warn, warnOf } from './report.js';
import { Shelf } from './shelf.js';
import { StormFlags } from './storm-flags.js';
import { threadPool } from './threads.js';

const TRACK_FLAW = /^storm: the track of .*: (left out|its times)/;

export const THREADS_FLAG: Flags = { threads: { value: 'N', help: 'threads to use (default: one for each core)' } };

/** A saved result's winds cannot be fitted again: `--method` picks among them, and other choices do not apply. */
function pickSaved(entry: Entry, args: Arguments, { findCenter }: Request, onError: (error: XvadError) => void): Entry {
  const { name, outcome } = entry;
  const { profiles } = outcome;
  const methods = readMethods(args);
  const ignored = ['heights', 'at', 'areas', 'independent', ...Object.keys(THRESHOLD_FLAGS)].filter((flag) =>
    args.has(flag),
  );
  if (findCenter) ignored.push('center radar');
  if (ignored.length > 0)
    warn(name, [`a saved result keeps its own winds, so --${ignored.join(' and --')} changed nothing`]);
  if (args.has('track') && profiles.some(({ place, areas }) => place || areas))
    warn(name, ['a saved result keeps its own places and areas, so the track did not steady them']);
  const picked = args.has('method') ? profiles.filter(({ method }) => methods.includes(method)) : profiles;
  const what = args.has('method') ? `${methods.join(' or ')} winds` : 'profiles';
  if (picked.length === 0)
    onError(new XvadError('empty-input', `${name}: this saved result has no ${what}; make them from the radar files`));
  return { ...entry, outcome: { ...outcome, profiles: picked } };
}

/** A saved result may be replaced by itself merged with more, but no radar file or track may be written over. */
function protectInputs(args: Arguments, inputs: readonly Input<Place>[]): void {
  const output = args.text('output');
  const staysJson = (path: string): boolean => /\.json$/i.test(path) && (args.text('format') ?? 'json') === 'json';
  const precious = [...localPaths(inputs).filter((path) => !staysJson(path)), args.text('track'), ...placeFiles(args)];
  if (output && precious.some((path) => path && isSameFile(path, output)))
    throw usageError(`${output} is an input; write to another file`);
}

interface GatherOptions {
  /** Keep each ring's points. */
  points: boolean;
  /** The method, if `--method` is not given. */
  fallback?: Method;
  /** What to hold in place of each profile until all are made. */
  hold?(profile: Profile): Profile;
}

/** Profiles every input. One that is unusable is reported, and the rest are kept. */
export async function gather(
  args: Arguments,
  names: string[],
  { points, fallback, hold = (profile) => profile }: GatherOptions,
): Promise<{ result: Result; failures: number }> {
  if (names.length === 0 && !args.has('from') && !args.has('track'))
    throw usageError('name a radar file, a folder or a saved result, or a radar with --from, or a storm with --track');
  const request = readRequest(args, points, fallback);
  const threads = Math.floor(args.number('threads') ?? availableParallelism());
  checkRange('--threads', threads, 1, 1024);
  const storms = new StormFlags(args);
  const { needsTimes } = storms;
  let storm = needsTimes ? undefined : await storms.at();
  const wanted = await readFieldOptions(args);
  const { paths, failures, earlier } = await resolvePaths(args, names, storms);
  const inputs = await findInputs(paths);
  protectInputs(args, inputs);

  const troubles = new Troubles();
  const { onError } = troubles;
  const pool = threadPool(threads);
  const held = ({ outcome, ...entry }: Entry): Entry => ({
    ...entry,
    outcome: { ...outcome, profiles: outcome.profiles.map(hold) },
  });
  const place = (entry: Entry): Entry =>
    held(placeEntry(entry.outcome.saved ? pickSaved(entry, args, request, onError) : entry, storm, wanted));
  const shelf = new Shelf();
  const digest = (entry: Entry): Entry =>
    entry.outcome.pending ? shelf.hold(entry) : needsTimes ? held(entry) : place(entry);
  let entries: Entry[];
  try {
    entries = await new Loader(pool).load(inputs, request, { progress: progressBar('Profiling'), onError, digest });
    // The storm is followed on this thread.
    pool.close();
    if (needsTimes && entries.length > 0) storm = await storms.at(timesOf(entries));
    if (needsTimes) entries = entries.map((entry) => ('pending' in entry.outcome ? entry : place(entry)));
    entries = await new Follower(pool).follow(entries, {
      storm,
      independent: args.has('independent'),
      earlier: earlier && ((time) => loadEarlier(earlier(time).then(findInputs), pool, request, { onError: warnOf })),
      digest: place,
      progress: progressBar('Following the storm'),
    });
  } finally {
    pool.close();
    shelf.close();
  }
  // The track's flaws have been told once already, and would be again for every volume.
  for (const { name, outcome } of entries)
    warn(
      name,
      outcome.profiles.flatMap(({ warnings }) => warnings).filter((text) => !storms.file || !TRACK_FLAW.test(text)),
    );
  for (const message of replacements(entries)) report(`warning: ${message}`);
  const result = resultOf(entries, storm);
  const explained = troubles.finish() || failures > 0;
  const empty = result.profiles.length === 0;
  if (empty && (!explained || entries.some(({ outcome }) => !outcome.saved)))
    throw new XvadError('empty-input', `${names.join(', ')}: ${whyNoProfiles(request)}`);
  return { result, failures: failures + troubles.failures + Number(empty) };
}
