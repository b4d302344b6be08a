import { type Result, readResult } from '@xvad/core';
import { type Analysis, analyze, isJson, type Wanted } from '@xvad/core/internal';
import { type Helper, readNeeded } from '@xvad/level2/internal';
import { readBytes } from './files.js';
import type { Input } from './inputs.js';

export interface Request extends Wanted {
  site?: string;
}

export interface Outcome extends Analysis, Pick<Result, 'tracks'> {
  saved: boolean;
}

/** All the work for one input, on whichever thread calls it. */
export async function profileInput({ name, paths }: Input, request: Request, helpers: Helper[] = []): Promise<Outcome> {
  const files = await Promise.all(paths.map(readBytes));
  if (isJson(files[0])) return { ...readResult(files[0], { name }), saved: true };
  return { ...analyze(await readNeeded(files, { name, site: request.site }, request, helpers), request), saved: false };
}
