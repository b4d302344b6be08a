import type { XvadError } from '@xvad/core';
import type { Source } from '@xvad/pipeline';
import { archiveInputs, followLive, type Input, listInputs, type Runner } from '@xvad/pipeline/internal';

/** Where the radar data comes from: a live radar, else the archive, else `src`. */
export interface Feed {
  src?: Source | Iterable<Source>;
  earlier?: Source | Iterable<Source>;
  site?: string;
  from?: string;
  to?: string;
  live?: boolean;
  endpoint?: string;
}

/** What a feed has to say. With no field, time has passed and nothing else. */
export interface News {
  inputs?: Input[];
  /** A live scan has begun or ended. */
  turned?: boolean;
  error?: XvadError;
}

/** Gives the inputs once, or for a live radar, whenever they change. */
export async function* follow(
  { src, site = '', from, to, live, endpoint }: Feed,
  runner: Runner,
  signal: AbortSignal,
): AsyncGenerator<News> {
  if (live) {
    for await (const { scans, changed, ...news } of followLive({ site, endpoint, runner, signal }, (input) => input))
      yield { ...news, inputs: changed ? scans : undefined };
  } else {
    yield { inputs: from ? await archiveInputs({ site, from, to, endpoint, signal }) : listInputs(src) };
  }
}
