import { type Heights, type Result, readResult, type Volume } from '@xvad/core';
import { type Analysis, analyze, isJson, METHODS } from '@xvad/core/internal';
import { type Helper, readNeeded } from '@xvad/level2/internal';
import { drawPicture, type Picture, type PictureKind } from './picture.js';

/** The choices that change what is fitted. */
export interface Fitting {
  site?: string;
  heights?: Heights;
  findCenter?: boolean;
}

export interface Job extends Fitting {
  name: string;
  /** A file, a volume's chunks, or a volume that is already decoded. */
  input: Blob[] | Volume;
  partial?: boolean;
  points?: boolean;
  picture?: PictureKind;
}

export interface Outcome extends Analysis, Pick<Result, 'tracks'> {
  /** From a saved result, with no radar data behind it. */
  saved?: true;
  picture?: Picture;
}

/** All the radar work for one input. Every method is fitted at once, so that switching between them costs nothing. */
export async function runJob(job: Job, helpers: Helper[] = []): Promise<Outcome> {
  const { name, input, site, heights, findCenter, partial, points, picture } = job;
  const files = Array.isArray(input)
    ? await Promise.all(input.map(async (blob) => new Uint8Array(await blob.arrayBuffer())))
    : [];
  if (files.length > 0 && isJson(files[0])) return { ...readResult(files[0], { name }), saved: true };
  const wanted = { methods: METHODS, options: { heights, points }, findCenter, lowestVelocity: picture === 'velocity' };
  const options = { name, site, partial, reflectivity: picture === 'reflectivity' };
  const volume = Array.isArray(input) ? await readNeeded(files, options, wanted, helpers) : input;
  return { ...analyze(volume, wanted), picture: picture && drawPicture(volume, picture) };
}
