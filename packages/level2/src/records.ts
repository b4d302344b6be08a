import { LIMITS, XvadError } from '@xvad/core';
import { hasText, isBzip2, type Member, type Signature, textAt, tooLarge, unwrap, viewOf } from '@xvad/unpack';
import { epochMillis, HEADER_BYTES, siteId } from './messages/radial.js';
import { messageBytes } from './messages/walk.js';

export const VOLUME_HEADER_BYTES = 24;
const SIZE_BYTES = 4;

export interface VolumeHeader {
  siteId?: string;
  timeMillis?: number;
}

/** A record that is still on disk. */
export interface StoredRecord {
  length: number;
  /** Reads it into the start of `target`. */
  read(target: Uint8Array): Uint8Array;
}

/** A file or chunk, cut into records that can be decoded in any order, or not at all. */
export interface Container<Kept = Uint8Array> {
  header?: VolumeHeader;
  /** Each is a bzip2 stream of messages, or plain messages. */
  records: Kept[];
  damaged: boolean;
  /** After the whole-file wrappers are off. */
  byteCount: number;
}

function readHeader(bytes: Uint8Array): VolumeHeader | undefined {
  if (bytes.length < VOLUME_HEADER_BYTES || !(hasText(bytes, 0, 'AR2V') || hasText(bytes, 0, 'ARCHIVE2')))
    return undefined;
  const view = viewOf(bytes);
  return { siteId: siteId(textAt(bytes, 20, 4)), timeMillis: epochMillis(view.getUint32(12), view.getUint32(16)) };
}

/** Such as `AR2V0006.` or `ARCHIVE2.`, three characters, and a day number whose high half is zero. */
export const LEVEL2_SIGNATURE: Signature = {
  firstByte: 0x41,
  startsAt: (bytes, at) =>
    bytes[at + 1] === 0x52 &&
    bytes[at + 8] === 0x2e &&
    /^(AR2V\d{4}|ARCHIVE2)/.test(textAt(bytes, at, 8)) &&
    hasText(bytes, at + 12, '\0\0'),
};

/**
 * Whether records or messages lead from a header to the very end, with no other file starting between two of them.
 * That is far quicker than searching every byte for one.
 */
export function isWholeVolume(bytes: Uint8Array, startsFile: (at: number) => boolean): boolean {
  if (!readHeader(bytes)) return false;
  const view = viewOf(bytes);
  let at = VOLUME_HEADER_BYTES;
  if (isBzip2(bytes, at + SIZE_BYTES))
    while (isBzip2(bytes, at + SIZE_BYTES)) at += SIZE_BYTES + Math.abs(view.getInt32(at));
  else while (at + HEADER_BYTES <= bytes.length && !startsFile(at)) at += messageBytes(view, at);
  return at === bytes.length;
}

/** Where the next record's size field is, or -1. */
function findRecord(body: Uint8Array, from: number): number {
  for (let at = body.indexOf(0x42, from + SIZE_BYTES); at >= 0; at = body.indexOf(0x42, at + 1)) {
    if (isBzip2(body, at)) return at - SIZE_BYTES;
  }
  return -1;
}

/** A size is believed only if it leads to the next record or to the end, so a damaged one loses nothing. */
function splitRecords(body: Uint8Array, first: number): Pick<Container, 'records' | 'damaged'> {
  const view = viewOf(body);
  const records: Uint8Array[] = [];
  let damaged = first > 0;
  for (let at = first; at >= 0 && at < body.length; ) {
    const start = at + SIZE_BYTES;
    const statedEnd = start + Math.abs(view.getInt32(at));
    const sound = statedEnd === body.length || isBzip2(body, statedEnd + SIZE_BYTES);
    at = sound ? statedEnd : findRecord(body, start);
    damaged ||= !sound;
    if (records.length >= LIMITS.records) {
      throw new XvadError('limit-exceeded', `it has more than ${LIMITS.records} records, which no radar volume needs`);
    }
    records.push(body.subarray(start, at < 0 ? body.length : at));
  }
  return { records, damaged };
}

export function openContainer(file: Uint8Array): Container {
  // A file that is already unpacked may be larger.
  const limitBytes = readHeader(file) ? LIMITS.unpackedBytes : LIMITS.inputBytes;
  if (file.length > limitBytes) throw tooLarge('the file is', limitBytes);
  const { bytes, damaged } = unwrap(file);
  const header = readHeader(bytes);
  const body = bytes.subarray(header ? VOLUME_HEADER_BYTES : 0);
  // Plain messages start with 12 spare bytes and a header; only a damaged first record needs the wider search.
  const first = isBzip2(body, SIZE_BYTES) ? 0 : findRecord(body.subarray(0, 2 ** 20), 0);
  const split = first < 0 ? { records: [body], damaged: false } : splitRecords(body, first);
  return { header, records: split.records, damaged: damaged || split.damaged, byteCount: bytes.length };
}

/**
 * Finds the records of a file on disk from their sizes alone: about half are never read, and the rest need no memory
 * of their own. Nothing unless it is one sound volume of bzip2 records.
 */
export function openStored({ size, readInto }: Member): Container<StoredRecord> | undefined {
  if (!readInto || size > LIMITS.inputBytes) return undefined;
  const head = new Uint8Array(VOLUME_HEADER_BYTES);
  const header = readHeader(readInto(head, 0));
  const records: StoredRecord[] = [];
  let at = VOLUME_HEADER_BYTES;
  while (header && at < size && records.length < LIMITS.records && isBzip2(readInto(head, at), SIZE_BYTES)) {
    const [start, length] = [at + SIZE_BYTES, Math.abs(viewOf(head).getInt32(0))];
    records.push({ length, read: (target) => readInto(target.subarray(0, length), start) });
    at = start + length;
  }
  return at === size && records.length > 0 ? { header, records, damaged: false, byteCount: size } : undefined;
}

/** The whole records of a file that is still arriving. Nothing unless it is a volume of bzip2 records. */
export function wholeRecords(bytes: Uint8Array): Uint8Array | undefined {
  if (!readHeader(bytes)) return undefined;
  const view = viewOf(bytes);
  let end = VOLUME_HEADER_BYTES;
  for (let next = end; next <= bytes.length; next += SIZE_BYTES + Math.abs(view.getInt32(next))) {
    end = next;
    if (!isBzip2(bytes, next + SIZE_BYTES)) break;
  }
  return end > VOLUME_HEADER_BYTES ? bytes.subarray(0, end) : undefined;
}
