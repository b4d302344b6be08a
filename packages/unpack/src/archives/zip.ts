import { XvadError } from '@xvad/core';
import { hasText, viewOf } from '../bytes.js';
import { crc32 } from '../crc32.js';
import { gunzipSingle } from '../gzip.js';
import {
  type ByteSource,
  brokenArchive,
  bytesOf,
  type Content,
  checkInputSize,
  joinBytes,
  type Member,
  unreadableMember,
} from './content.js';
import type { Walk } from './walk.js';

// The layout is that of PKWARE's APPNOTE.TXT, section 4.3.
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const LOCAL_BYTES = 30;
const MAX_COMMENT_BYTES = 65_535;
/** A field with this value has its real one in a ZIP64 record. */
const WIDE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const GZIP_HEADER = new Uint8Array([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255]);

interface Entry {
  name: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  headerAt: number;
}

export function isZip(head: Uint8Array): boolean {
  return hasText(head, 0, 'PK\x03\x04') || hasText(head, 0, 'PK\x05\x06');
}

async function readAt(source: ByteSource, start: number, length: number): Promise<Uint8Array> {
  if (!(start >= 0 && start + length <= source.size)) throw brokenArchive('the zip is damaged or cut short');
  checkInputSize(length);
  return bytesOf(source.slice(start, start + length));
}

function wide(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

type Stretch = [start: number, length: number];

/**
 * Only the directory at the end gives every size, which is why fflate's streaming reader has to guess them. This asks for
 * each stretch that it needs, so that it serves both a file on a disk and bytes in hand.
 */
function* findDirectory(size: number): Generator<Stretch, Uint8Array, Uint8Array> {
  const length = Math.min(size, END_BYTES + MAX_COMMENT_BYTES);
  const tail = yield [size - length, length];
  const end = tail.findLastIndex((_, at) => at + END_BYTES <= length && hasText(tail, at, 'PK\x05\x06'));
  if (end < 0) throw brokenArchive('the zip is cut short, and its list of files is gone');
  const view = viewOf(tail);
  if (!hasText(tail, end - 20, 'PK\x06\x07'))
    return yield [view.getUint32(end + 16, true), view.getUint32(end + 12, true)];
  const record = viewOf(yield [wide(view, end - 12), 56]);
  return yield [wide(record, 48), wide(record, 40)];
}

async function readDirectory(source: ByteSource): Promise<Uint8Array> {
  const search = findDirectory(source.size);
  let step = search.next();
  while (!step.done) step = search.next(await readAt(source, ...step.value));
  return step.value;
}

/** Replaces each `WIDE` value by the next in the entry's ZIP64 field. */
function widen(values: number[], extra: Uint8Array): number[] {
  const view = viewOf(extra);
  let at = 0;
  while (at + 4 <= extra.length && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  return values.map((value) => {
    if (value !== WIDE || at + 12 > extra.length) return value;
    at += 8;
    return wide(view, at - 4);
  });
}

function* entriesOf(directory: Uint8Array): Generator<Entry> {
  const view = viewOf(directory);
  for (let at = 0; at < directory.length; ) {
    if (at + ENTRY_BYTES > directory.length || !hasText(directory, at, 'PK\x01\x02'))
      throw brokenArchive('the zip’s list of files is damaged, so files may be missing');
    const [flags, method, nameBytes, extraBytes, commentBytes] = [8, 10, 28, 30, 32].map((field) =>
      view.getUint16(at + field, true),
    );
    const extraAt = at + ENTRY_BYTES + nameBytes;
    const [size, packedSize, headerAt] = widen(
      [24, 20, 42].map((field) => view.getUint32(at + field, true)),
      directory.subarray(extraAt, extraAt + extraBytes),
    );
    const name = new TextDecoder().decode(directory.subarray(at + ENTRY_BYTES, extraAt)).replaceAll('\\', '/');
    const checksum = view.getInt32(at + 16, true);
    if (!name.endsWith('/')) yield { name, encrypted: (flags & 1) === 1, method, checksum, size, packedSize, headerAt };
    at = extraAt + extraBytes + commentBytes;
  }
}

/** A deflated member goes on as the gzip that it nearly is, so that a worker unpacks and checks it. */
function asGzip(packed: Content, { checksum, size }: Entry): Content {
  const trailer = new Uint8Array(8);
  viewOf(trailer).setInt32(0, checksum, true);
  viewOf(trailer).setUint32(4, size, true);
  return packed instanceof Blob ? new Blob([GZIP_HEADER, packed, trailer]) : joinBytes([GZIP_HEADER, packed, trailer]);
}

function checkMethod({ encrypted, method }: Entry): void {
  if (encrypted) throw new XvadError('wrong-format', 'it is locked with a password; unzip it first');
  if (method !== STORED && method !== DEFLATED)
    throw new XvadError('wrong-format', `it is packed by zip method ${method}, which is not deflate; unzip it first`);
}

function dataStart(header: Uint8Array, { headerAt }: Entry): number {
  return headerAt + LOCAL_BYTES + viewOf(header).getUint16(26, true) + viewOf(header).getUint16(28, true);
}

async function openEntry(source: ByteSource, name: string, entry: Entry): Promise<Member> {
  const { method, size, packedSize, headerAt } = entry;
  checkMethod(entry);
  checkInputSize(Math.max(size, packedSize));
  const header = await readAt(source, headerAt, LOCAL_BYTES);
  const start = dataStart(header, entry);
  const end = start + packedSize;
  if (!hasText(header, 0, 'PK\x03\x04') || end > source.size) throw brokenArchive('its place in the zip is damaged');
  const member = { name, size: packedSize, share: end / source.size };
  if (method === DEFLATED) return { ...member, load: () => asGzip(source.slice(start, end), entry) };
  const damaged = crc32(await readAt(source, start, packedSize)) !== entry.checksum;
  return { ...member, load: () => source.slice(start, end), held: source.held, damaged };
}

export async function* zipMembers(source: ByteSource, archive: string, walk: Walk): AsyncGenerator<Member> {
  for (const entry of entriesOf(await readDirectory(source))) {
    const name = `${archive}/${entry.name}`;
    const member = await openEntry(source, name, entry).catch((error) =>
      error instanceof XvadError ? unreadableMember(name, error) : Promise.reject(error),
    );
    // Entries can share their bytes, so a small zip can list a great deal.
    walk.chargeMember(member.size && Math.max(entry.size, entry.packedSize));
    yield member;
  }
}

/** The wanted files of a small zip, at once. fflate's own reader skips the checksums, and a changed digit moves a place. */
export function unzipSome(zip: Uint8Array, isWanted: (name: string, size: number) => boolean): Map<string, Uint8Array> {
  const take = (start: number, length: number): Uint8Array => {
    if (!(start >= 0 && start + length <= zip.length)) throw brokenArchive('the zip is damaged or cut short');
    return zip.subarray(start, start + length);
  };
  const search = findDirectory(zip.length);
  let step = search.next();
  while (!step.done) step = search.next(take(...step.value));
  const files = new Map<string, Uint8Array>();
  for (const entry of entriesOf(step.value)) {
    if (!isWanted(entry.name, Math.max(entry.size, entry.packedSize))) continue;
    checkMethod(entry);
    const packed = take(dataStart(take(entry.headerAt, LOCAL_BYTES), entry), entry.packedSize);
    const bytes =
      entry.method === STORED || entry.size === 0
        ? packed.subarray(0, entry.size)
        : gunzipSingle(asGzip(packed, entry) as Uint8Array);
    if (!bytes || crc32(bytes) !== entry.checksum) throw brokenArchive(`${entry.name} in the zip is damaged`);
    files.set(entry.name, bytes);
  }
  return files;
}
