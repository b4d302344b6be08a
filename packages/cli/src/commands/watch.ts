import { XvadError } from '@xvad/core';
import { checkRange } from '@xvad/core/internal';
import {
  type Entry,
  earlierInputs,
  Follower,
  followLive,
  type Input,
  LIVE_SCANS,
  Loader,
  loadEarlier,
  markIfStale,
  placeEntry,
  resultOf,
  timesOf,
} from '@xvad/pipeline/internal';
import { ageSentence } from '@xvad/products/internal';
import { BUCKET_FLAGS, readBucketOptions, readSite } from '../archive-flags.js';
import { type Arguments, type Command, usageError } from '../command.js';
import { readLiveOutputs, writeLinks, writeLive } from '../live-outputs.js';
import { OUTPUT_FLAGS } from '../output.js';
import { PLACE_FLAGS, readFieldOptions } from '../place-flags.js';
import { PROFILE_FLAGS, readRequest, THRESHOLD_FLAGS } from '../profile-flags.js';
import { report, warnOf } from '../report.js';
import { STORM_FLAGS, StormFlags } from '../storm-flags.js';
import { threadPool } from '../threads.js';

/** Nothing that goes wrong with one track file or one write may end the watch. */
async function survive<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof XvadError)) throw error;
    report(error.message);
    return undefined;
  }
}

async function watch(args: Arguments): Promise<number> {
  const site = readSite(args, args.positionals);
  if (!site) throw usageError('name the radar, such as KLIX');
  const [pollS, keep] = [args.number('poll') ?? 10, args.number('keep') ?? LIVE_SCANS];
  checkRange('--poll', pollS, 0.1, 600);
  checkRange('--keep', keep, 1, 1000);
  const request = readRequest(args, args.has('points'));
  if (request.methods.length === 0)
    throw usageError('the real-time data has no operational profile; choose another method');
  const bucket = readBucketOptions(args);
  const storms = new StormFlags(args);
  let storm = storms.needsTimes ? undefined : await storms.at();
  const wanted = await readFieldOptions(args);
  const outputs = readLiveOutputs(args, site);
  writeLinks(outputs, site, Math.max(pollS, 10));

  const runner = threadPool(1);
  const loader = new Loader(runner);
  const digest = async (input: Input): Promise<Entry | undefined> =>
    (await loader.load([input], request, { onError: ({ message }) => report(message) }))[0];
  const follower = new Follower(runner, true);
  const earlier = (time: string): Promise<Entry[]> =>
    loadEarlier(earlierInputs({ ...bucket, site, live: true }, time), runner, request, { onError: warnOf });
  let [written, trouble] = ['', ''];
  for await (const { scans, turned, error } of followLive(
    { ...bucket, site, keep, runner, pollMs: 1000 * pollS },
    digest,
  )) {
    if (Boolean(error) !== Boolean(trouble)) report(error ? `${error.message} (still trying)` : 'the data is back');
    trouble = error?.message ?? '';
    if (turned && args.text('track') !== '-') storms.file?.expire();
    if (turned && scans.length > 0) storm = (await survive(storms.at(timesOf(scans)))) ?? storm;

    const followed = await follower.follow(scans, {
      storm,
      independent: args.has('independent'),
      isLive: true,
      earlier,
    });
    const entries = followed.map((entry) => placeEntry(entry, storm, wanted));
    const result = markIfStale(resultOf(entries, storm), Date.now());
    const newest = result.profiles.at(-1);
    const state = JSON.stringify(result);
    if (!newest || state === written) continue;
    if (await survive(writeLive(result, outputs).then(() => true))) written = state;
    report(`${site} ${newest.time}: ${[ageSentence(newest, Date.now()), ...newest.warnings].join(' ')}`);
  }
  return 0;
}

export const command: Command = {
  usage: 'xvad watch SITE [-o FILE|FOLDER] [options]',
  description: `Follows a radar’s real-time data until it is stopped, and keeps its outputs current. Low levels appear
before a scan ends. A KML or KMZ gets a NAME.link.kml beside it: open that one in Google Earth.`,
  flags: {
    Live: {
      poll: { value: 'SECONDS', help: 'time between looks at the bucket (default 10)' },
      keep: { value: 'N', help: 'volumes to keep in the outputs (default 12)' },
      ...BUCKET_FLAGS,
    },
    Output: {
      ...OUTPUT_FLAGS,
      output: { ...OUTPUT_FLAGS.output, value: 'PATH', help: `a file, or a folder for JSON, GeoJSON, KMZ and CSV` },
    },
    Winds: { ...PROFILE_FLAGS, site: { value: 'ICAO', help: 'the radar, in place of SITE' } },
    Storm: { ...STORM_FLAGS, ...PLACE_FLAGS },
    Thresholds: THRESHOLD_FLAGS,
  },
  examples: ['xvad watch KHDC', 'xvad watch KHDC --center radar -o live/'],
  run: watch,
};
