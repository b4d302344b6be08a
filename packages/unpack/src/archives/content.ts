import { LIMITS, XvadError } from '@xvad/core';
import { tooLarge } from '../byte-sink.js';

const PIECE_BYTES = 2 ** 18;

/** A browser can keep a blob on disk, and hand it to a worker without reading it. */
export type Content = Uint8Array | Blob;

/** Fills `target` from `start` on, and gives the part that was filled. */
export type ReadInto = (target: Uint8Array, start: number) => Uint8Array;

/** A file that can be read anywhere, as often as needed. */
export interface ByteSource {
  size: number;
  slice(start: number, end: number): Content;
  /** For a file on a local disk. */
  readInto?: ReadInto;
  /** Its slices are views of memory that someone else owns. */
  held?: boolean;
}

/** A file, or a stream that can be read only once. */
export type Readable = ByteSource | AsyncIterable<Uint8Array>;

/** One file: an input, or what an archive holds. */
export interface Member {
  name: string;
  size: number;
  /** Throws if this member cannot be read. The rest of its archive may still be sound. */
  load(): Content;
  /** Reads a part without loading the whole. */
  readInto?: ReadInto;
  /** It stays in memory for as long as it is kept, and `load` gives that same memory. */
  held?: boolean;
  /** Its wrapping was cut short, or failed its checksum. */
  damaged?: boolean;
  /** How far through its archive it ends, from 0 to 1. */
  share?: number;
}

export function sourceOf(content: Content): ByteSource {
  if (content instanceof Blob) return content;
  return { size: content.length, slice: (start, end) => content.subarray(start, end), held: true };
}

export async function bytesOf(content: Content): Promise<Uint8Array> {
  return content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function checkInputSize(size: number, limitBytes = LIMITS.inputBytes): void {
  if (size > limitBytes) throw tooLarge('it is', limitBytes);
}

/** A stretch of `source`, which is read only when it is loaded. */
export function sliceMember(
  name: string,
  source: ByteSource,
  start = 0,
  end = source.size,
  limitBytes?: number,
): Member {
  const load = (): Content => {
    checkInputSize(end - start, limitBytes);
    return source.slice(start, end);
  };
  const read = source.readInto;
  const readInto: ReadInto | undefined = read && ((target, at) => read(target, start + at));
  return { name, size: end - start, load, readInto, held: source.held, share: end / source.size };
}

export function heldMember(name: string, parts: Uint8Array[], asBlob = false): Member {
  const content = asBlob ? new Blob(parts as BlobPart[]) : joinBytes(parts);
  return { name, size: sourceOf(content).size, load: () => content, held: true };
}

export function unreadableMember(name: string, error: XvadError): Member {
  const load = (): never => {
    throw error;
  };
  return { name, size: 0, load };
}

export function brokenArchive(what: string): XvadError {
  return new XvadError('corrupt-input', `${what}; download the archive again`);
}

/** A file or a stream, a piece at a time. */
export async function* partsOf(input: Readable): AsyncGenerator<Uint8Array> {
  if (!('size' in input)) return yield* input;
  for (let at = 0; at < input.size; at += PIECE_BYTES)
    yield await bytesOf(input.slice(at, Math.min(at + PIECE_BYTES, input.size)));
}
