import { XvadError } from '@xvad/core';
import { Gunzip } from 'fflate';
import { ByteSink, tooLarge, type Unpacked } from './byte-sink.js';
import { asPlainBytes, viewOf } from './bytes.js';
import { crc32 } from './crc32.js';

/** Deflate expands a thousandfold at most, so a step this small cannot overshoot a limit by much. */
const STEP_BYTES = 16_384;
const TRAILER_BYTES = 8;
/** Twice the largest real volume. A gzip that says it holds more is read as a stream. */
const MAX_SINGLE_BYTES = 2 ** 27;

interface NativeZlib {
  gunzipSync(packed: Uint8Array, options: { chunkSize: number; maxOutputLength: number }): Uint8Array;
}

/** Node's own zlib is several times faster, but gives nothing at all from a damaged file. Browsers have none. */
function gunzipNatively(packed: Uint8Array, expectedBytes: number, limit: number): Uint8Array | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): NativeZlib } };
  try {
    const bytes = process
      ?.getBuiltinModule?.('node:zlib')
      .gunzipSync(packed, { chunkSize: expectedBytes + 65_536, maxOutputLength: limit });
    return bytes && asPlainBytes(bytes);
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('it unpacks to', limit);
    return undefined;
  }
}

function statedBytesOf(packed: Uint8Array): number {
  return packed.length > TRAILER_BYTES ? viewOf(packed).getUint32(packed.length - 4, true) : 0;
}

export function gunzip(packed: Uint8Array, limit: number): Unpacked {
  const view = viewOf(packed);
  const expectedBytes = Math.min(statedBytesOf(packed), 64 * packed.length, MAX_SINGLE_BYTES);
  const bytes = gunzipNatively(packed, expectedBytes, limit);
  if (bytes) return { bytes, damaged: false };

  const sink = new ByteSink(expectedBytes, limit);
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

/** The content of a sound gzip of one member. Nothing if it is anything else, or too large to unpack at once. */
export function gunzipSingle(packed: Uint8Array): Uint8Array | undefined {
  const statedBytes = statedBytesOf(packed);
  if (statedBytes === 0 || statedBytes > MAX_SINGLE_BYTES) return undefined;
  try {
    const { bytes, damaged } = gunzip(packed, statedBytes);
    return !damaged && bytes.length === statedBytes ? bytes : undefined;
  } catch (error) {
    if (error instanceof XvadError) return undefined;
    throw error;
  }
}
