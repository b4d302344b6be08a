import type { XvadError } from '@xvad/core';
import { followRadar, listVolumes } from '@xvad/level2';
import { BUCKET_RETRIES } from '@xvad/level2/internal';
import { type Input, listInputs, type Source } from './sources.js';

/** About an hour of scans. */
const LIVE_VOLUMES = 12;

/** Where the radar data comes from: a live radar, else the archive, else `src`. */
export interface Feed {
  src?: Source | Iterable<Source>;
  site?: string;
  from?: string;
  to?: string;
  live?: boolean;
  endpoint?: string;
}

/** What a feed has to say. With neither field, time has passed and nothing else. */
export interface News {
  inputs?: Input[];
  error?: XvadError;
}

async function* followLive(site: string, endpoint: string | undefined, signal: AbortSignal): AsyncGenerator<News> {
  const kept = new Map<string, Input>();
  for await (const { volumes, error } of followRadar({ site, endpoint, signal })) {
    for (const { name, time, chunks, partial } of volumes) kept.set(time, { name, parts: chunks, partial });
    for (const time of [...kept.keys()].slice(0, -LIVE_VOLUMES)) kept.delete(time);
    yield { inputs: volumes.length > 0 ? [...kept.values()] : undefined, error };
  }
}

/** Gives the inputs once, or for a live radar, whenever they change. */
export async function* follow(
  { src, site, from, to, live, endpoint }: Feed,
  signal: AbortSignal,
): AsyncGenerator<News> {
  if (live) {
    yield* followLive(site ?? '', endpoint, signal);
  } else if (from) {
    const volumes = await listVolumes({ site: site ?? '', from, to, endpoint, signal });
    yield { inputs: volumes.map(({ url }) => ({ name: url, parts: [url], retries: BUCKET_RETRIES })) };
  } else {
    yield { inputs: listInputs(src) };
  }
}
