import { XvadError } from '@xvad/core';
import { crc32 } from '@xvad/core/internal';
import { Gunzip } from 'fflate';
import { viewOf } from '../bytes.js';
import { ByteSink, type Unpacked } from './byte-sink.js';

/** Deflate expands a thousandfold at most, so a step this small cannot overshoot a limit by much. */
const STEP_BYTES = 16_384;
const TRAILER_BYTES = 8;

export function gunzip(packed: Uint8Array, limit: number): Unpacked {
  const view = viewOf(packed);
  const statedBytes = packed.length > TRAILER_BYTES ? view.getUint32(packed.length - 4, true) : 0;
  const sink = new ByteSink(Math.min(statedBytes, 64 * packed.length), limit);
  let memberStart = 0;
  let damaged = false;
  // fflate skips the checksum, and a changed byte can be a changed wind.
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
