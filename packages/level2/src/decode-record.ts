import { LIMITS } from '@xvad/core';
import { checkRadialCount, packRadials, type RecordContent } from './batches.js';
import { isBzip2 } from './bytes.js';
import type { Radial } from './messages/radial.js';
import { walkRadials } from './messages/walk.js';
import { bunzip2 } from './unpack/bzip2/bunzip2.js';

/** Decodes one record. It needs nothing from any other, so records can be skipped or spread over threads. */
export function decodeRecord(record: Uint8Array, withReflectivity: boolean): RecordContent {
  const unpacked = isBzip2(record, 0) ? bunzip2(record, LIMITS.recordBytes) : { bytes: record, damaged: false };
  const radials: Radial[] = [];
  const { damaged } = walkRadials(unpacked.bytes, (radial) => checkRadialCount(radials.push(radial)));
  return {
    ...packRadials(radials, withReflectivity),
    damaged: damaged || unpacked.damaged,
    unpackedBytes: unpacked.bytes.length,
  };
}
