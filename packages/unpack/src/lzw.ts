import { ByteSink, type Unpacked } from './byte-sink.js';

const HEADER_BITS = 24;
const FIRST_WIDTH = 9;
const CLEAR = 256;

/** Unix `compress` (`.Z`). It has no checksum and no end mark, so only an impossible code shows damage. */
export function uncompress(packed: Uint8Array, limit: number): Unpacked {
  const maxWidth = packed[2] & 0x1f;
  const hasClear = (packed[2] & 0x80) !== 0;
  const sink = new ByteSink(8 * packed.length, limit);
  if (maxWidth < FIRST_WIDTH || maxWidth > 16) return { bytes: sink.filled(), damaged: true };

  // Every entry is a stretch of the output so far: an earlier string and the byte after it.
  const starts = new Int32Array(1 << maxWidth);
  const lengths = new Int32Array(1 << maxWidth);
  const firstFree = hasClear ? CLEAR + 1 : CLEAR;
  let free = firstFree;
  let width = FIRST_WIDTH;
  let bit = HEADER_BITS;
  let groupBit = bit;
  let lastLength = 0;
  // Codes are written in groups of eight, and a change of width abandons the rest of a group.
  const changeWidth = (next: number): void => {
    groupBit += Math.ceil((bit - groupBit) / (8 * width)) * 8 * width;
    bit = groupBit;
    width = next;
  };

  while (bit + width <= 8 * packed.length) {
    const at = bit >>> 3;
    const code = ((packed[at] | (packed[at + 1] << 8) | (packed[at + 2] << 16)) >>> (bit & 7)) & ((1 << width) - 1);
    bit += width;
    if (hasClear && code === CLEAR) {
      changeWidth(FIRST_WIDTH);
      free = firstFree;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && free < starts.length) {
      starts[free] = sink.length - lastLength;
      lengths[free++] = lastLength + 1;
    }
    if (code >= free) return { bytes: sink.filled(), damaged: true };
    lastLength = code < CLEAR ? 1 : lengths[code];
    sink.reserve(lastLength);
    const { bytes, length } = sink;
    if (code < CLEAR) bytes[length] = code;
    else for (let i = 0, from = starts[code]; i < lastLength; i++) bytes[length + i] = bytes[from + i];
    sink.length += lastLength;
    if (free >= 1 << width && width < maxWidth) changeWidth(width + 1);
  }
  return { bytes: sink.filled(), damaged: false };
}
