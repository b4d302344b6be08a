import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, sep } from 'node:path';
import { LIMITS, XvadError } from '@xvad/core';
import { type LazyFile, pickRadarFiles } from '@xvad/pipeline';
import { fileError, isFolder, openFile, STANDARD_STREAM } from './files.js';

export interface LocalFile extends LazyFile {
  path: string;
}

/** A file on this computer, or an address. */
export type Input = LocalFile | string;

function isAddress(text: string): boolean {
  return /^[a-z][a-z\d]+:\/\//i.test(text);
}

function localFile(path: string, found = false): LocalFile {
  return { name: path === STANDARD_STREAM ? 'standard input' : path, path, found, open: () => openFile(path) };
}

export function inputOf(text: string): Input {
  return isAddress(text) ? text : localFile(text);
}

/** The same input, safe to open more than once: a pipe is read now, and kept. */
export async function rereadable(input: Input): Promise<Input> {
  const opened = typeof input !== 'string' && input.open();
  if (!opened || 'size' in opened) return input;
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const part of opened) {
    size += part.length;
    if (size > LIMITS.inputBytes)
      throw new XvadError('limit-exceeded', `${input.name}: it is too large to keep from a pipe; save it to a file`);
    parts.push(new Uint8Array(part));
  }
  const kept = new Blob(parts);
  return { ...input, open: () => kept };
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

async function expand(text: string): Promise<Input[]> {
  const isPattern = !isAddress(text) && /[*?[{]/.test(text) && !existsSync(text);
  // A path that is missing fails when it is read, so that the other inputs are still used.
  if (!isPattern && !isFolder(text)) return [inputOf(text)];
  try {
    const usable = pickRadarFiles(isPattern ? await matchPattern(text) : filesUnder(text));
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

/** Opens folders and patterns. A file that is named twice is read once. */
export async function findInputs(texts: readonly string[]): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const text of texts) {
    for (const input of await expand(text)) inputs.set(typeof input === 'string' ? input : input.path, input);
  }
  return [...inputs.values()];
}
