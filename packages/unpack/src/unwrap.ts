import { LIMITS } from '@xvad/core';
import { likelyBytes, type Unpacked } from './byte-sink.js';
import { isBzip2, isGzip } from './bytes.js';
import { bunzip2File } from './bzip2/bunzip2.js';
import { gunzip } from './gzip.js';
import { uncompress } from './lzw.js';

export const MAX_WRAPPERS = 3;

export function unwrapperFor(bytes: Uint8Array): ((packed: Uint8Array, limit: number) => Unpacked) | undefined {
  if (isGzip(bytes, 0)) return gunzip;
  if (bytes[0] === 0x1f && bytes[1] === 0x9d) return uncompress;
  return isBzip2(bytes, 0) ? bunzip2File : undefined;
}

/** Takes off whole-file compression, told by its bytes and never by a name. */
export function unwrap(file: Uint8Array): Unpacked {
  let bytes = file;
  let damaged = false;
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const inner = unwrapperFor(bytes)?.(bytes, Math.min(likelyBytes(file.length), LIMITS.unpackedBytes));
    if (!inner) break;
    bytes = inner.bytes;
    damaged ||= inner.damaged;
  }
  return { bytes, damaged };
}
