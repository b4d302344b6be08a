import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { XvadError } from '@xvad/core';
import { type ArchiveVolume, type BucketOptions, downloadVolume, listEarlierVolumes, listVolumes } from '@xvad/level2';
import { findLandfall, type Landfall, type TrackSource } from '@xvad/pipeline';
import { type Arguments, usageError } from './command.js';
import { makeFolder, writeAtomically } from './files.js';
import { findInputs, type Input } from './inputs.js';
import { readUnits } from './profile-flags.js';
import { progressBar, report, warn } from './report.js';

const DOWNLOAD_LANES = 4;

/** A file is in the cache only once it is whole, so a run that was stopped goes on from where it was. */
async function cacheVolumes(
  args: Arguments,
  volumes: ArchiveVolume[],
  options: BucketOptions,
  tell: (message: string) => void,
): Promise<string[]> {
  const cache = args.text('cache') ?? join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'xvad');
  const [waiting, paths, draw] = [[...volumes], [] as string[], progressBar('Downloading')];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let volume = waiting.shift(); volume; volume = waiting.shift()) {
      const path = join(cache, volume.key);
      try {
        makeFolder(dirname(path));
        if (statSync(path, { throwIfNoEntry: false })?.size !== volume.bytes)
          writeAtomically(path, new Uint8Array(await (await downloadVolume(volume, options)).arrayBuffer()));
        paths.push(path);
      } catch (error) {
        // A disk that cannot be written will fail them all.
        if (!(error instanceof XvadError) || error.code === 'io') {
          waiting.length = 0;
          throw error;
        }
        tell(error.message);
      }
      draw({ done: ++done, total: volumes.length, share: done / volumes.length });
    }
  };
  await Promise.all(Array.from({ length: DOWNLOAD_LANES }, work));
  return paths.sort();
}

export function readLandfall(args: Arguments, track: TrackSource, site?: string): Promise<Landfall> {
  const [storm, from, to] = ['storm', 'from', 'to'].map((name) => args.text(name));
  return findLandfall(track, { storm, from, to, site, units: readUnits(args), onWarning: warn });
}

/** Brings the volumes of `--from` and `--to`, or of the storm's landfall, into the cache. One that fails is reported, and the rest are kept. */
export async function fetchArchive(
  args: Arguments,
  sites: string[],
  options: BucketOptions,
  track?: TrackSource,
): Promise<{ paths: string[]; failures: number; earlier(time: string): Promise<Input[]> }> {
  const from = args.text('from');
  const queries: Landfall['query'][] = from ? sites.map((site) => ({ site, from, to: args.text('to') })) : [];
  if (queries.length === 0 && !track) throw usageError('name the radar, such as KLIX');
  for (const site of queries.length > 0 ? [] : sites.length > 0 ? sites : [undefined]) {
    const { name, passes, query } = await readLandfall(args, track ?? [], site);
    report(
      `${name}: using ${query.site} (${passes[0].site.name}) from ${query.from}${query.to ? ` to ${query.to}` : ''}`,
    );
    queries.push(query);
  }
  const lists = await Promise.allSettled(queries.map((query) => listVolumes({ ...options, ...query })));
  const volumes = lists.flatMap((list) => (list.status === 'fulfilled' ? list.value : []));
  const refusals = lists.flatMap((list) => (list.status === 'rejected' ? list.reason : []));
  // One radar with no data must not lose the others'.
  if (volumes.length === 0) throw refusals[0];
  for (const { message } of refusals) report(message);
  // Nobody chose this span, so its size may be a surprise.
  const megabytes = Math.ceil(volumes.reduce((sum, { bytes }) => sum + bytes, 0) / 2 ** 20);
  if (queries[0].from !== from)
    report(
      `that is ${volumes.length} volume${volumes.length > 1 ? 's' : ''} and ${megabytes} MB; --from and --to take fewer`,
    );
  const paths = await cacheVolumes(args, volumes, options, report);
  const earlier = async (time: string): Promise<Input[]> => {
    const before = (
      await Promise.all(queries.map(({ site }) => listEarlierVolumes({ ...options, site }, time)))
    ).flat();
    if (before.length > 0) report(`the storm’s core is near, so ${before.length} earlier scans are read too`);
    return findInputs(await cacheVolumes(args, before, options, warn));
  };
  return { paths, failures: refusals.length + volumes.length - paths.length, earlier };
}
