import { Inflate } from 'fflate';
import { likelyBytes, tooDense } from '../byte-sink.js';
import { isGzip, viewOf } from '../bytes.js';
import { crc32 } from '../crc32.js';
import type { ByteReader } from './byte-reader.js';
import { joinBytes } from './content.js';
import { SIGNATURE_BYTES, type Walk } from './walk.js';

const STEP_BYTES = 32_768;
/** A stored block gives nothing until all of its 64 kB have come. More than that with no output is past the end. */
const MAX_IDLE_STEPS_BYTES = 131_072;
const TRAILER_BYTES = 8;
const MAX_HEADER_BYTES = 70_000;
const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];

/** RFC 1952, section 2.3. */
function headerBytes(head: Uint8Array): number {
  const flags = head[3];
  let at = 10;
  if (flags & HAS_EXTRA) at += 2 + head[at] + 256 * head[at + 1];
  for (const flag of [HAS_NAME, HAS_COMMENT]) if (flags & flag) at = head.indexOf(0, at) + 1 || head.length;
  return (flags & HAS_CHECKSUM ? at + 2 : at) || head.length;
}

/** The first bytes inside the gzip that starts at `at`. Empty if none does. */
export function gzipHead(bytes: Uint8Array, at: number): Uint8Array {
  const head = bytes.subarray(at, at + SIGNATURE_BYTES);
  if (!isGzip(head, 0) || head[2] !== 8 || head[3] > 31) return head.subarray(0, 0);
  const body = head.subarray(headerBytes(head));
  // A stored block is its own content, after five bytes.
  if ((body[0] & 6) === 0) return body.subarray(5);
  const parts: Uint8Array[] = [];
  try {
    new Inflate((part) => parts.push(part)).push(body);
  } catch {
    // Only chance made these bytes look like gzip.
  }
  return joinBytes(parts);
}

/** Where the member ends in `tail`, or -1. fflate does not say, but a trailer that matches the output does. */
function findEnd(tail: Uint8Array, checksum: number, length: number): number {
  const view = viewOf(tail);
  for (let at = tail.indexOf(checksum & 255); at >= 0; at = tail.indexOf(checksum & 255, at + 1)) {
    if (at + TRAILER_BYTES > tail.length) break;
    if (view.getInt32(at, true) === checksum && view.getUint32(at + 4, true) === length % 2 ** 32)
      return at + TRAILER_BYTES;
  }
  return -1;
}

/** Returns whether the member is sound. If it is, the reader is left just after it. */
async function* gunzipMember(reader: ByteReader, charge: (bytes: number) => void): AsyncGenerator<Uint8Array, boolean> {
  await reader.advance(headerBytes(await reader.peek(MAX_HEADER_BYTES)));
  const output: Uint8Array[] = [];
  const inflate = new Inflate((part) => part.length > 0 && output.push(part));
  let [checksum, length] = [0, 0];
  /** The input from the last step that gave output. */
  let tail: Uint8Array = new Uint8Array();
  for (let stuck = false; !stuck; ) {
    await reader.peek(STEP_BYTES);
    const step = await reader.read(STEP_BYTES);
    try {
      inflate.push(step);
    } catch {
      stuck = true;
    }
    tail = joinBytes([output.length > 0 ? tail.subarray(-TRAILER_BYTES) : tail, step]);
    stuck ||= step.length === 0 || tail.length > MAX_IDLE_STEPS_BYTES;
    for (const part of output.splice(0)) {
      charge(part.length);
      [checksum, length] = [crc32(part, checksum), length + part.length];
      yield part;
    }
    // An empty member's trailer is eight zeros, which a stored block can hold too.
    const end = length > 0 || stuck ? findEnd(tail, checksum, length) : -1;
    if (end < 0) continue;
    reader.unread([tail.subarray(end)]);
    return true;
  }
  reader.unread([tail]);
  return false;
}

/** Unpacks the gzip members that come next, a little at a time. It stops after one that is damaged, and says so. */
export async function* gunzipStream(reader: ByteReader, walk: Walk, onDamage: () => void): AsyncGenerator<Uint8Array> {
  const start = reader.position;
  let length = 0;
  const charge = (bytes: number): void => {
    walk.charge(bytes);
    length += bytes;
    if (length > likelyBytes(reader.position - start)) throw tooDense();
  };
  while (isGzip(await reader.peek(2), 0)) {
    walk.chargeMember();
    if (!(yield* gunzipMember(reader, charge))) return onDamage();
  }
}
