import { LIMITS } from '@xvad/core';
import { tooLarge } from '../byte-sink.js';
import { isGzip } from '../bytes.js';
import type { ByteReader } from './byte-reader.js';
import { heldMember, type Member, sliceMember } from './content.js';
import { gzipHead } from './gzip-stream.js';
import { SIGNATURE_BYTES, type Signature, type Walk } from './walk.js';

/** A file can have a line or two before its own signature, which must not be taken for a second file's. */
const MIN_FILE_BYTES = 24;

/** Whether a file of one of these formats starts at `at`, plain or gzipped. */
export function startsFile(bytes: Uint8Array, at: number, signatures: readonly Signature[]): boolean {
  const [head, start] = isGzip(bytes, at) ? [gzipHead(bytes, at), 0] : [bytes, at];
  return signatures.some(({ firstByte, startsAt }) => head[start] === firstByte && startsAt(head, start));
}

/** Where the next file starts, plain or gzipped, from `from` up to `to`; `to` if none does. */
function findStart(bytes: Uint8Array, signatures: readonly Signature[], from: number, to: number): number {
  const gzipped: Signature = {
    firstByte: 0x1f,
    startsAt: (_, at) => bytes[at + 1] === 0x8b && startsFile(bytes, at, signatures),
  };
  let first = to;
  for (const { firstByte, startsAt } of [...signatures, gzipped]) {
    for (let at = bytes.indexOf(firstByte, from); at >= 0 && at < first; at = bytes.indexOf(firstByte, at + 1)) {
      if (startsAt(bytes, at)) first = at;
    }
  }
  return first;
}

export function holdsSecondFile(bytes: Uint8Array, signatures: readonly Signature[]): boolean {
  return findStart(bytes, signatures, MIN_FILE_BYTES, bytes.length) < bytes.length;
}

/** Moves to where the next file starts, or to the end. `visit` gets the bytes passed. */
export async function passFile(
  reader: ByteReader,
  { signatures }: Walk,
  from: number,
  visit?: (part: Uint8Array) => void,
): Promise<void> {
  for (let skip = from; ; skip = 0) {
    const ahead = await reader.peek(2 * SIGNATURE_BYTES);
    const atEnd = ahead.length < 2 * SIGNATURE_BYTES;
    const sure = atEnd ? ahead.length : ahead.length - SIGNATURE_BYTES;
    const start = findStart(ahead, signatures, skip, sure);
    const part = await reader.read(start);
    visit?.(part);
    if (atEnd || start < sure) return;
  }
}

/** The plain file that starts here, up to the next. */
export async function takeFile(reader: ByteReader, name: string, walk: Walk): Promise<Member> {
  const { source, position } = reader;
  const parts: Uint8Array[] = [];
  await passFile(reader, walk, MIN_FILE_BYTES, (part) => {
    if (source) return;
    if (reader.position - position > LIMITS.unpackedBytes) throw tooLarge('it unpacks to', LIMITS.unpackedBytes);
    parts.push(part);
  });
  return source ? sliceMember(name, source, position, reader.position) : heldMember(name, parts, walk.asBlobs);
}
