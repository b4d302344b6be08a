import { LIMITS, XvadError } from '@xvad/core';

/** The output of a decompressor: what it could unpack, and whether that is all of it and sound. */
export interface Unpacked {
  bytes: Uint8Array;
  damaged: boolean;
}

/** About the largest real volume. A scan with no echo packs to almost nothing, so up to here no ratio is suspect. */
const USUAL_BYTES = 2 ** 26;

/** The most that so many packed bytes may unpack to. */
export function likelyBytes(packedBytes: number): number {
  return Math.max(USUAL_BYTES, LIMITS.archiveRatio * packedBytes);
}

export function tooDense(): XvadError {
  return new XvadError(
    'limit-exceeded',
    `it unpacks to over the limit of ${LIMITS.archiveRatio} times its size, which radar data never does`,
  );
}

export function tooLarge(what: string, limitBytes: number): XvadError {
  return new XvadError(
    'limit-exceeded',
    `${what} over the limit of ${limitBytes / 2 ** 20} MB, which no radar volume needs`,
  );
}

/** A buffer that grows up to a limit. */
export class ByteSink {
  bytes: Uint8Array;
  length = 0;
  readonly limit: number;

  constructor(expected: number, limit: number) {
    this.limit = limit;
    this.bytes = new Uint8Array(Math.min(expected, limit));
  }

  /** Makes room for `count` more bytes. `bytes` may be a new array afterward. */
  reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.bytes.length) return;
    if (needed > this.limit) throw tooLarge('it unpacks to', this.limit);
    const grown = new Uint8Array(Math.min(Math.max(needed, 2 * this.bytes.length), this.limit));
    grown.set(this.filled());
    this.bytes = grown;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  filled(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
