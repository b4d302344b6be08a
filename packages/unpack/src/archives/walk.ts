import { LIMITS } from '@xvad/core';
import { tooDense } from '../byte-sink.js';

/** How a file of some format begins, so that it can be found where files are joined end to end. */
export interface Signature {
  firstByte: number;
  /** It may look up to `SIGNATURE_BYTES` ahead. */
  startsAt(bytes: Uint8Array, at: number): boolean;
}

/** Enough to hold any signature, also inside gzip, with a file name and a block's code tables before it. */
export const SIGNATURE_BYTES = 2048;
/** No member counts as smaller, so that very many tiny ones are over the limit too. */
const MIN_COST_BYTES = 65_536;

/** What the archives within one input share: how to tell files apart, and the limit on all that they unpack to. */
export class Walk {
  readonly signatures: readonly Signature[];
  /** Keep what is unpacked as blobs, for a page that holds on to it. */
  readonly asBlobs: boolean;
  /** Of the input itself; for a stream, so far. */
  packedBytes = 0;
  private unpackedBytes = 0;

  constructor(signatures: readonly Signature[], asBlobs = false) {
    this.signatures = signatures;
    this.asBlobs = asBlobs;
  }

  charge(bytes: number): void {
    this.unpackedBytes += bytes;
    if (this.unpackedBytes <= LIMITS.unpackedBytes + LIMITS.archiveRatio * this.packedBytes) return;
    throw tooDense();
  }

  chargeMember(bytes = 0): void {
    this.charge(Math.max(bytes, MIN_COST_BYTES));
  }
}
