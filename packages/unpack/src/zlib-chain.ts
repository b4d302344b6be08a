import { LIMITS, XvadError } from '@xvad/core';
import { Inflate } from 'fflate';
import { ByteSink, type Unpacked } from './byte-sink.js';
import { viewOf } from './bytes.js';

const STEP_BYTES = 4096;
const ADLER_MODULUS = 65_521;

export function isZlib(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0x78 && (256 * bytes[at] + bytes[at + 1]) % 31 === 0;
}

/** Adds the stream at `start` to the sink. Returns where it ends, which its checksum shows, or -1 if it is damaged. */
function inflateOne(packed: Uint8Array, start: number, sink: ByteSink): number {
  const view = viewOf(packed);
  let [low, high, idleBytes] = [1, 0, 0];
  const inflate = new Inflate((part) => {
    sink.append(part);
    if (part.length > 0) idleBytes = 0;
    for (const byte of part) {
      low = (low + byte) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
  });
  // Only a stored block, of 64 kB at most, takes input and gives nothing.
  for (let at = start + 2; at < packed.length && idleBytes <= 2 ** 16 + STEP_BYTES; at += STEP_BYTES) {
    idleBytes += STEP_BYTES;
    inflate.push(packed.subarray(at, at + STEP_BYTES));
    for (let end = at; end <= Math.min(at + STEP_BYTES, packed.length); end++) {
      if (end > start + 6 && view.getUint32(end - 4) === high * 2 ** 16 + low) return end;
    }
  }
  return -1;
}

/** zlib streams end to end, as NOAA's satellite broadcast packs a product. */
export function inflateChain(packed: Uint8Array, limit: number): Unpacked {
  const sink = new ByteSink(4 * packed.length, limit);
  let at = 0;
  try {
    for (let count = 0; isZlib(packed, at); count++) at = count < LIMITS.records ? inflateOne(packed, at, sink) : -1;
  } catch (error) {
    if (error instanceof XvadError) throw error;
    at = -1;
  }
  return { bytes: sink.filled(), damaged: at < 0 };
}
