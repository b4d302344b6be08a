import { existsSync } from 'node:fs';
import { checkRange } from '@xvad/core/internal';
import type { BucketOptions } from '@xvad/pipeline/internal';
import { type Arguments, type Flags, usageError } from './command.js';
import type { Paths } from './inputs.js';
import type { StormFlags } from './storm-flags.js';

export const BUCKET_FLAGS: Flags = {
  endpoint: { value: 'URL', help: 'the bucket’s address (default: the public one on AWS)' },
  timeout: { value: 'SECONDS', help: 'give up on a silent request after this long (default 30)' },
  retries: { value: 'N', help: 'further tries for a request that fails (default 4)' },
};

export const ARCHIVE_FLAGS: Flags = {
  from: { value: 'TIME', help: 'take a radar’s volumes from the public archive, from this UTC time' },
  to: { value: 'TIME', help: 'up to this one, or through this day (default: an hour later)' },
  cache: { value: 'FOLDER', help: 'where they are kept (default: xvad in your cache folder)' },
  ...BUCKET_FLAGS,
};

export function readBucketOptions(args: Arguments): BucketOptions {
  const [endpoint, timeoutS, retries] = [args.text('endpoint'), args.number('timeout') ?? 30, args.number('retries')];
  if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint)))
    throw usageError(`--endpoint must be an http or https address, not "${endpoint}"`);
  checkRange('--timeout', timeoutS, 0.1, 3600);
  checkRange('--retries', retries ?? 0, 0, 10);
  return { endpoint, timeoutMs: 1000 * timeoutS, retries };
}

/** The radar, named either as the only input or by `--site`. */
export function readSite(args: Arguments, names: readonly string[]): string | undefined {
  const sites = new Set([...names, args.text('site')].flatMap((name) => name?.toUpperCase() ?? []));
  if (sites.size > 1) throw usageError(`name one radar, such as KLIX, not ${[...sites].join(' and ')}`);
  return [...sites][0];
}

/** The paths of the inputs: those given, or with `--from` or a track alone, those of the archive's volumes once they are in the cache. */
export async function resolvePaths(args: Arguments, names: string[], storms: StormFlags): Promise<Paths> {
  const isSiteAlone = names.every((name) => /^[a-z]{4}$/i.test(name) && !existsSync(name));
  const file = args.has('from') && names.find((name) => !/^\w{4}$/.test(name) && existsSync(name));
  if (file) throw usageError(`--from picks volumes from the public archive, and cannot filter ${file}; name a radar`);
  if (args.has('from') || (args.has('track') && isSiteAlone))
    return (await import('./archive.js')).fetchArchive(args, readSite(args, names), readBucketOptions(args), storms);
  if (args.has('to')) throw usageError('--to needs --from');
  return { paths: names, failures: 0 };
}
