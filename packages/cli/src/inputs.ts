import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, sep } from 'node:path';
import { XvadError } from '@xvad/core';
import { gatherChunks, type Input, isLitterName, type Openable, readAll, sourceOf } from '@xvad/pipeline/internal';
import { fileError, isFolder, openFile, STANDARD_STREAM } from './files.js';

export interface LocalFile extends Openable {
  path: string;
}

/** A file on this computer, or an address. */
export type Place = LocalFile | string;

export interface Paths {
  paths: string[];
  /** Downloads that failed. */
  failures: number;
  /** For the archive: fetches a few scans from the hours before a time. */
  earlier?(time: string): Promise<string[]>;
}

function isAddress(text: string): boolean {
  return /^[a-z][a-z\d]+:\/\//i.test(text);
}

function localFile(path: string, found = false): LocalFile {
  return { name: path === STANDARD_STREAM ? 'standard input' : path, path, found, open: () => openFile(path) };
}

export function placeOf(text: string): Place {
  return isAddress(text) ? text : localFile(text);
}

/** The same place, safe to open more than once: a pipe is read now, and kept. */
export async function rereadable(place: Place): Promise<Place> {
  const opened = typeof place !== 'string' && place.open();
  if (!opened || 'size' in opened) return place;
  const kept = sourceOf(await readAll(opened));
  return { ...place, open: () => kept };
}

/** Follows links, and goes into each folder once, since a link can lead back up. */
function filesUnder(folder: string, seen = new Set<string>()): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => (isFolder(join(folder, name)) ? filesUnder(join(folder, name), seen) : join(folder, name)));
}

/** Windows' shells leave a pattern as it is, and so do quotes. */
async function matchPattern(pattern: string): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const portable = pattern.replace(/^~(?=[\\/])/, homedir()).replaceAll(sep, '/');
  const matches = globSync(portable, {
    onlyFiles: false,
    expandDirectories: false,
    absolute: /^(\/|\w:)/.test(portable),
  });
  return matches.sort().flatMap((path) => (isFolder(path) ? filesUnder(path) : path));
}

async function expand(text: string): Promise<Place[]> {
  const isPattern = !isAddress(text) && /[*?[{]/.test(text) && !existsSync(text);
  // A path that is missing fails when it is read, so that the other inputs are still used.
  if (!isPattern && !isFolder(text)) return [placeOf(text)];
  try {
    const files = isPattern ? await matchPattern(text) : filesUnder(text);
    const volumes = files.filter((file) => !isLitterName(file));
    // A .dat file can be a volume, but is more often a track.
    const saved = volumes.some((file) => !/\.dat$/i.test(file)) ? [] : files.filter((file) => /\.json$/i.test(file));
    const usable = [...volumes, ...saved];
    if (usable.length > 0) return usable.map((path) => localFile(path, true));
    const cause = isPattern ? 'no radar file matches this pattern' : 'the folder holds no radar files';
    throw new XvadError('empty-input', `${text}: ${cause}; check the path`);
  } catch (error) {
    const open = (): never => {
      throw fileError(text, error);
    };
    return [{ ...localFile(text), open }];
  }
}

/** Opens folders and patterns, and gathers real-time chunks into volumes. */
export async function findInputs(texts: readonly string[]): Promise<Input<Place>[]> {
  const places = new Map<string, Place>();
  for (const text of texts) {
    for (const place of await expand(text)) places.set(typeof place === 'string' ? place : place.path, place);
  }
  return gatherChunks([...places.values()]);
}

export function localPaths(inputs: readonly Input<Place>[]): string[] {
  return inputs.flatMap(({ parts }) => parts.flatMap((part) => (typeof part === 'string' ? [] : part.path)));
}
