import { LIMITS } from '@xvad/core';
import { ByteSink, bunzip2Into, isBzip2 } from '@xvad/unpack';
import { checkRadialCount, type Keep, packRadials, type RecordContent } from './batches.js';
import type { Radial } from './messages/radial.js';
import { findScanPattern } from './messages/scan-pattern.js';
import { walkRadials } from './messages/walk.js';
import { findOtherScan } from './one-scan.js';

export interface RecordTask {
  record: Uint8Array;
  keep: Keep;
}

/** What is kept of a record is copied out, so one buffer serves them all. */
let scratch: ByteSink | undefined;

function unpack(record: Uint8Array): ReturnType<typeof bunzip2Into> {
  if (!isBzip2(record, 0)) return { bytes: record, damaged: false, costBytes: record.length };
  scratch ??= new ByteSink(2 ** 21, LIMITS.recordBytes);
  scratch.length = 0;
  return bunzip2Into(record, scratch);
}

/** Decodes one record. It needs nothing from any other, so records can be skipped or spread over threads. */
export function decodeRecord({ record, keep }: RecordTask): RecordContent {
  const unpacked = unpack(record);
  const radials: Radial[] = [];
  const { damaged } = walkRadials(unpacked.bytes, (radial) => checkRadialCount(radials.push(radial)));
  const end = findOtherScan(radials);
  return {
    ...packRadials(end < 0 ? radials : radials.slice(0, end), keep),
    overran: end >= 0,
    pattern: radials.length === 0 ? findScanPattern(unpacked.bytes) : undefined,
    damaged: damaged || unpacked.damaged,
    unpackedBytes: unpacked.costBytes,
  };
}

/** The large arrays of a decoded record, which a thread should move and not copy. */
export function buffersOf({ velocity, reflectivity }: RecordContent): ArrayBufferLike[] {
  return [...velocity, ...reflectivity].map(({ codes }) => codes.buffer);
}
