import { LIMITS, XvadError } from '@xvad/core';
import { tooLarge } from '../byte-sink.js';
import { textAt } from '../bytes.js';
import type { ByteReader } from './byte-reader.js';
import { brokenArchive, heldMember, joinBytes, type Member, sliceMember, unreadableMember } from './content.js';
import type { Walk } from './walk.js';

const BLOCK_BYTES = 512;
const [SIZE_AT, CHECKSUM_AT, TYPE_AT, MAGIC_AT, PREFIX_AT] = [124, 148, 156, 257, 345];
const FILE_TYPES = '07\0';
/** GNU's long name and POSIX's extended header, which describe the next member. */
const NAME_TYPES = 'Lx';
const SPARSE_TYPE = 'S';
/** The flag that another block of holes follows: in the header, and in such a block. */
const SPARSE_MORE_AT = [482, 504];
const MAX_NAME_BYTES = 2 ** 20;
/** More zeros at the end than this are a download that made room for the file and then stopped. */
const MAX_PADDING_BYTES = 2 ** 18;

function octal(header: Uint8Array, at: number, length: number): number {
  return Number.parseInt(textAt(header, at, length), 8);
}

function text(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).split('\0')[0];
}

/** Told by the header's checksum, since the oldest tars have no magic word. */
export function isTar(head: Uint8Array): boolean {
  if (head.length < BLOCK_BYTES) return false;
  let sum = 0;
  for (let i = 0; i < BLOCK_BYTES; i++) sum += i >= CHECKSUM_AT && i < CHECKSUM_AT + 8 ? 32 : head[i];
  return sum === octal(head, CHECKSUM_AT, 8) && octal(head, SIZE_AT, 12) >= 0;
}

function nameIn(header: Uint8Array): string {
  const prefix = textAt(header, MAGIC_AT, 6) === 'ustar\0' ? text(header.subarray(PREFIX_AT, PREFIX_AT + 155)) : '';
  return `${prefix && `${prefix}/`}${text(header.subarray(0, 100))}`;
}

async function takeMember(reader: ByteReader, name: string, size: number, walk: Walk): Promise<Member> {
  const { source, position } = reader;
  const parts = source || size > LIMITS.inputBytes ? undefined : [];
  await reader.advance(size, parts);
  if (size > LIMITS.inputBytes) return unreadableMember(name, tooLarge('it is', LIMITS.inputBytes));
  const member = source
    ? sliceMember(name, source, position, reader.position)
    : heldMember(name, parts ?? [], walk.asBlobs);
  return { ...member, damaged: member.size < size };
}

/** The files of a tar, and of any tars that follow it. After a damaged header it goes on from the next sound one. */
export async function* tarMembers(reader: ByteReader, archive: string, walk: Walk): AsyncGenerator<Member> {
  let longName: string | undefined;
  let [lost, cutShort, isSparse, emptyBytes] = [false, false, false, 0];
  for (let head = await reader.peek(BLOCK_BYTES); head.length > 0; head = await reader.peek(BLOCK_BYTES)) {
    const header = head.subarray(0, BLOCK_BYTES);
    await reader.advance(BLOCK_BYTES);
    if (!isTar(header)) {
      cutShort = header.some((byte) => byte !== 0);
      lost ||= cutShort;
      emptyBytes += BLOCK_BYTES;
      continue;
    }
    // A whole tar ends with empty blocks.
    cutShort = true;
    emptyBytes = 0;
    const [size, type] = [octal(header, SIZE_AT, 12), textAt(header, TYPE_AT, 1)];
    walk.chargeMember();
    const name = `${archive}/${(longName ?? nameIn(header)).replace(/^\.?\//, '')}`;
    const isFile = FILE_TYPES.includes(type);
    const isHeld = isFile && !isSparse;
    if (isHeld) yield await takeMember(reader, name, size, walk);
    else if (isFile || type === SPARSE_TYPE)
      yield unreadableMember(
        name,
        new XvadError('wrong-format', 'it is stored as a sparse file; unpack the tar first'),
      );
    // GNU's list of holes can run on through further blocks.
    for (let isLonger = type === SPARSE_TYPE && header[SPARSE_MORE_AT[0]]; isLonger; await reader.advance(BLOCK_BYTES))
      isLonger = (await reader.peek(BLOCK_BYTES))[SPARSE_MORE_AT[1]];
    const parts = NAME_TYPES.includes(type) && size <= MAX_NAME_BYTES ? [] : undefined;
    if (!isHeld) await reader.advance(size, parts);
    const names = (parts && text(joinBytes(parts))) ?? '';
    const paxField = (key: string): string | undefined => new RegExp(`^\\d+ ${key}=(.*)$`, 'm').exec(names)?.[1];
    longName = (type === 'x' ? (paxField('GNU.sparse.name') ?? paxField('path')) : names) || undefined;
    isSparse = type === 'x' && names.includes(' GNU.sparse.');
    await reader.advance(-size & (BLOCK_BYTES - 1));
  }
  if (lost || cutShort || emptyBytes > MAX_PADDING_BYTES)
    throw brokenArchive('the archive is damaged or cut short, so files may be missing');
}
