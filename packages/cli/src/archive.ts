import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { XvadError } from '@xvad/core';
import { inLanes } from '@xvad/core/internal';
import {
  type ArchiveVolume,
  type BucketOptions,
  downloadFromBucket,
  earlierVolumes,
  listVolumes,
} from '@xvad/pipeline/internal';
import { type Arguments, usageError } from './command.js';
import { makeFolder, writeAtomically } from './files.js';
import type { Paths } from './inputs.js';
import { chooseLandfall } from './landfall.js';
import { progressBar, report } from './report.js';
import type { StormFlags } from './storm-flags.js';

const DOWNLOAD_LANES = 4;

/** A file is in the cache only once it is whole, so a run that was stopped goes on from where it was. */
async function ensureCached({ url, bytes }: ArchiveVolume, path: string, options: BucketOptions): Promise<void> {
  makeFolder(dirname(path));
  if (statSync(path, { throwIfNoEntry: false })?.size === bytes) return;
  const blob = await downloadFromBucket(url, options);
  if (blob.size !== bytes)
    throw new XvadError('network', `${url}: ${blob.size} bytes came, of ${bytes}; run the command again`);
  writeAtomically(path, new Uint8Array(await blob.arrayBuffer()));
}

async function cacheVolumes(
  args: Arguments,
  volumes: ArchiveVolume[],
  options: BucketOptions,
  onError: (error: XvadError) => void,
): Promise<string[]> {
  const cache = args.text('cache') ?? join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'xvad');
  const paths: string[] = [];
  const draw = progressBar('Downloading');
  const total = volumes.length;
  let done = 0;
  await inLanes(volumes, DOWNLOAD_LANES, async (volume) => {
    const path = join(cache, volume.key);
    try {
      await ensureCached(volume, path, options);
      paths.push(path);
    } catch (error) {
      // A disk that cannot be written will fail them all.
      if (!(error instanceof XvadError) || error.code === 'io') throw error;
      onError(error);
    }
    draw({ done: ++done, total, share: done / total });
  });
  return paths.sort();
}

/** Brings the volumes of `--from` and `--to`, or of the storm's landfall, into the cache. One that fails is reported, and the rest are kept. */
export async function fetchArchive(
  args: Arguments,
  named: string | undefined,
  options: BucketOptions,
  storms: StormFlags,
): Promise<Paths> {
  const given = { site: named, from: args.text('from'), to: args.text('to') };
  const {
    site,
    from = '',
    to,
  } = args.has('track') && !(named && given.from) ? await chooseLandfall(args, storms, named) : given;
  if (!site) throw usageError('name the radar, such as KLIX');
  const volumes = await listVolumes({ ...options, site, from, to });
  // Nobody chose this span, so its size may be a surprise.
  const megabytes = Math.ceil(volumes.reduce((sum, { bytes }) => sum + bytes, 0) / 2 ** 20);
  if (from !== given.from)
    report(
      `that is ${volumes.length} volume${volumes.length > 1 ? 's' : ''} and ${megabytes} MB; --from and --to take fewer`,
    );
  const paths = await cacheVolumes(args, volumes, options, (error) => report(error.message));
  const earlier = async (time: string): Promise<string[]> => {
    const before = await earlierVolumes({ ...options, site }, time);
    if (before.length > 0) report(`the storm’s core is near, so ${before.length} earlier scans are read too`);
    return cacheVolumes(args, before, options, ({ message }) => report(`warning: ${message}`));
  };
  return { paths, failures: volumes.length - paths.length, earlier };
}
