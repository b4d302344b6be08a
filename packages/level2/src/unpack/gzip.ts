import { XvadError } from '@xvad/core';
import { Gunzip } from 'fflate';
import { viewOf } from '../bytes.js';
import { ByteSink, type Unpacked } from './byte-sink.js';

/** Deflate expands a thousandfold at most, so a step this small cannot overshoot a limit by much. */
const STEP_BYTES = 16_384;
const TRAILER_BYTES = 8;

let crcTable: Int32Array | undefined;

/** Eight tables, so that the sum can take eight bytes a step. */
function makeCrcTable(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let i = 0; i < 256; i++) {
    let crc = i;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    table[i] = crc;
  }
  for (let i = 256; i < table.length; i++) table[i] = (table[i - 256] >>> 8) ^ table[table[i - 256] & 255];
  return table;
}

/** fflate skips gzip's checksum, and a changed byte can be a changed wind. */
function crc32(bytes: Uint8Array): number {
  crcTable ??= makeCrcTable();
  const table = crcTable;
  const view = viewOf(bytes);
  let crc = -1;
  let i = 0;
  for (; i + 8 <= bytes.length; i += 8) {
    const low = crc ^ view.getInt32(i, true);
    const high = view.getInt32(i + 4, true);
    crc = table[1792 + (low & 255)] ^ table[1536 + ((low >>> 8) & 255)];
    crc ^= table[1280 + ((low >>> 16) & 255)] ^ table[1024 + (low >>> 24)];
    crc ^= table[768 + (high & 255)] ^ table[512 + ((high >>> 8) & 255)];
    crc ^= table[256 + ((high >>> 16) & 255)] ^ table[high >>> 24];
  }
  for (; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

export function gunzip(packed: Uint8Array, limit: number): Unpacked {
  const view = viewOf(packed);
  const statedBytes = packed.length > TRAILER_BYTES ? view.getUint32(packed.length - 4, true) : 0;
  const sink = new ByteSink(Math.min(statedBytes, 64 * packed.length), limit);
  let memberStart = 0;
  let damaged = false;
  const checkMember = (end: number): void => {
    damaged ||= crc32(sink.filled().subarray(memberStart)) !== view.getInt32(end - TRAILER_BYTES, true);
    memberStart = sink.length;
  };
  const stream = new Gunzip((chunk) => sink.append(chunk));
  stream.onmember = checkMember;
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
    checkMember(packed.length);
  } catch (error) {
    if (error instanceof XvadError) throw error;
    damaged = true;
  }
  return { bytes: sink.filled(), damaged };
}
