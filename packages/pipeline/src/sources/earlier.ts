import { XvadError } from '@xvad/core';
import type { BucketOptions } from '@xvad/level2';
import { BUCKET_RETRIES, earlierChunks, earlierVolumes } from '@xvad/level2/internal';
import type { Entry, Request, Runner } from '../work/job.js';
import { Loader } from '../work/loader.js';
import type { Input } from './sources.js';

/** A few scans of a radar from the hours before a time: in the real-time bucket if it is `live`, or else in the archive. */
export async function earlierInputs(
  radar: BucketOptions & { site: string; live?: boolean },
  time: string,
): Promise<Input[]> {
  return radar.live
    ? (await earlierChunks(radar, time)).map(({ name, chunks }) => ({ name, parts: chunks }))
    : (await earlierVolumes(radar, time)).map(({ url }) => ({ name: url, parts: [url], retries: BUCKET_RETRIES }));
}

/** Reads such scans for their storm alone. They only help, so one that cannot be had is told of, and stops nothing. */
export async function loadEarlier(
  inputs: Promise<readonly Input[]>,
  runner: Runner,
  { site }: Request,
  { onError, signal }: { onError(error: XvadError): void; signal?: AbortSignal },
): Promise<Entry[]> {
  const tell = ({ code, message }: XvadError): void =>
    onError(new XvadError(code, `an earlier scan would help to place the storm, but ${message}`));
  const found = await inputs.catch((error) => {
    if (signal?.aborted || !(error instanceof XvadError)) throw error;
    tell(error);
    return [];
  });
  const request: Request = { methods: ['vortex'], options: { heights: [0] }, site };
  return new Loader(runner).load(found, request, { onError: tell, signal });
}
