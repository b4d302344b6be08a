import {
  accessSync,
  chmodSync,
  constants,
  createReadStream,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LIMITS, XvadError } from '@xvad/core';
import { messageOf } from '@xvad/core/internal';

export const STANDARD_STREAM = '-';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'no such file or folder; check the path',
  EACCES: 'permission denied; check who owns it',
  EISDIR: 'it is a folder; name a file',
  ENOSPC: 'the disk is full; free some space',
  EROFS: 'the disk is read-only; choose another place',
};

export function fileError(path: string, error: unknown, doing = ''): XvadError {
  if (error instanceof XvadError) return error;
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new XvadError('io', `${path}: ${doing}${cause}`);
}

function checkSize(path: string, bytes: number): void {
  if (bytes > LIMITS.inputBytes) {
    throw new XvadError(
      'limit-exceeded',
      `${path}: it is over the limit of ${LIMITS.inputBytes / 2 ** 20} MB for one input`,
    );
  }
}

async function readStream(name: string, stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    checkSize(name, bytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file, a pipe, or `-` for standard input. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path === STANDARD_STREAM) return await readStream('standard input', process.stdin);
    const stats = statSync(path);
    if (!stats.isFile()) return await readStream(path, createReadStream(path));
    checkSize(path, stats.size);
    return readFileSync(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Writes beside the file and renames, so that a reader never sees half of it and a failure leaves the old one. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      writeFileSync(path, content);
      return;
    }
    const target = existing ? realpathSync(path) : path;
    temporary = join(dirname(target), `.${basename(target)}.${process.pid}.part`);
    writeFileSync(temporary, content);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary && existsSync(temporary)) rmSync(temporary);
    throw fileError(path, error, 'cannot write: ');
  }
}

/** To the file, or to standard output if there is none. */
export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  if (path !== undefined && path !== STANDARD_STREAM) writeAtomically(path, content);
  else if (typeof content !== 'string' && process.stdout.isTTY)
    throw new XvadError('bad-option', 'this output is binary; name a file with -o');
  else process.stdout.write(content);
}

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError(path, error, 'cannot make the folder: ');
  }
}

export function checkReadable(path: string): void {
  try {
    if (path !== STANDARD_STREAM) accessSync(path, constants.R_OK);
  } catch (error) {
    throw fileError(path, error);
  }
}
