import { createResult, XvadError } from '@xvad/core';
import { type Analysis, analyze, checkRange } from '@xvad/core/internal';
import { followRadar, type LiveVolume } from '@xvad/level2';
import { markIfStale, readNeeded } from '@xvad/level2/internal';
import { ageSentence } from '@xvad/products/internal';
import { placeProfiles } from '@xvad/tracks/internal';
import { BUCKET_FLAGS, readBucketOptions, readSite } from '../archive-flags.js';
import { type Arguments, type Command, usageError } from '../command.js';
import { readLiveOutputs, writeLinks, writeLive } from '../live-outputs.js';
import { OUTPUT_FLAGS } from '../output.js';
import { PROFILE_FLAGS, readRequest, THRESHOLD_FLAGS } from '../profile-flags.js';
import type { Request } from '../profile-input.js';
import { report } from '../report.js';
import { readStormOptions, STORM_FLAGS } from '../storm-flags.js';

/** Nothing that goes wrong with one volume, one track file or one write may end the watch. */
async function survive<T>(work: Promise<T>, quietCode?: string): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof XvadError)) throw error;
    if (error.code !== quietCode) report(error.message);
    return undefined;
  }
}

async function analyzeLive({ name, chunks, partial }: LiveVolume, request: Request): Promise<Analysis> {
  const files = await Promise.all(chunks.map((chunk) => chunk.arrayBuffer()));
  return analyze(await readNeeded(files, { name, partial }, request), request);
}

async function watch(args: Arguments): Promise<number> {
  const site = readSite(args, args.positionals);
  if (!site) throw usageError('name the radar, such as KLIX');
  const [pollS, keep] = [args.number('poll') ?? 10, args.number('keep') ?? 12];
  checkRange('--poll', pollS, 0.1, 600);
  checkRange('--keep', keep, 1, 1000);
  const request = readRequest(args, args.has('points'));
  const bucket = readBucketOptions(args);
  let storm = await readStormOptions(args);
  const outputs = readLiveOutputs(args, site);
  writeLinks(outputs, site, Math.max(pollS, 10));

  const kept = new Map<string, Analysis>();
  let [written, trouble] = ['', ''];
  for await (const { volumes, error } of followRadar({ ...bucket, site, pollMs: 1000 * pollS })) {
    if (Boolean(error) !== Boolean(trouble)) report(error ? `${error.message} (still trying)` : 'the data is back');
    trouble = error?.message ?? '';
    for (const volume of volumes) {
      // A scan's first half minute has no velocity yet.
      const analysis = await survive(analyzeLive(volume, request), volume.partial ? 'no-velocity' : undefined);
      if (analysis) kept.set(volume.time, analysis);
    }
    for (const time of [...kept.keys()].slice(0, -keep)) kept.delete(time);
    // A real-time track is rewritten every few hours.
    if (volumes.some(({ partial }) => !partial) && args.text('track') !== '-')
      storm = (await survive(readStormOptions(args))) ?? storm;

    const profiles = [...kept.values()].flatMap((analysis) => placeProfiles(analysis, storm));
    const result = markIfStale(createResult(profiles, storm?.tracks), Date.now());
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
    Storm: STORM_FLAGS,
    Thresholds: THRESHOLD_FLAGS,
  },
  examples: ['xvad watch KHDC', 'xvad watch KHDC --center radar -o live/'],
  run: watch,
};
