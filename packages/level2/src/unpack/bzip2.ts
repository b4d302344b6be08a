import { isBzip2 } from '../bytes.js';
import { ByteSink, type Unpacked } from './byte-sink.js';
import { BitReader, decodeBlock } from './bzip2-block.js';

const STREAM_HEADER_BYTES = 4;
const BLOCK_MAGIC = [0x314159, 0x265359];
const END_MAGIC = [0x177245, 0x385090];

/** Unpacks every block of every stream, up to the first that fails its checksum. */
export function bunzip2(packed: Uint8Array, limit: number): Unpacked {
  const sink = new ByteSink(6 * packed.length, limit);
  const bits = new BitReader(packed);
  bits.position = 8 * STREAM_HEADER_BYTES;
  for (;;) {
    const high = bits.read(24);
    const low = bits.read(24);
    if (high === END_MAGIC[0] && low === END_MAGIC[1]) {
      const next = Math.ceil((bits.position + 32) / 8);
      if (!isBzip2(packed, next)) return { bytes: sink.filled(), damaged: false };
      bits.position = 8 * (next + STREAM_HEADER_BYTES);
    } else if (high !== BLOCK_MAGIC[0] || low !== BLOCK_MAGIC[1] || !decodeBlock(bits, sink)) {
      return { bytes: sink.filled(), damaged: true };
    }
  }
}
