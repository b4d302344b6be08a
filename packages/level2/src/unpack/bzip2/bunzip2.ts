import { isBzip2 } from '../../bytes.js';
import { ByteSink, tooLarge, type Unpacked } from '../byte-sink.js';
import { BitReader } from './bits.js';
import { blockCrc } from './crc.js';
import { expandRuns } from './runs.js';
import { decodeSymbols } from './symbols.js';
import { readTables } from './tables.js';
import { unsort } from './unsort.js';

const STREAM_HEADER_BYTES = 4;
const BLOCK_MAGIC = [0x314159, 0x265359];
const END_MAGIC = [0x177245, 0x385090];

/** A block costs as much time as this many bytes, however few it gives. */
const MIN_BLOCK_COST = 65_536;

/** Adds one block to `sink`, and returns whether it is sound. */
function decodeBlock(bits: BitReader, sink: ByteSink): boolean {
  const expectedCrc = (bits.read(16) << 16) | bits.read(16);
  // bzip2 has not written randomized blocks since 1999.
  const randomized = bits.read(1);
  const origin = bits.read(24);
  const tables = readTables(bits);
  const block = tables && !randomized && decodeSymbols(bits, tables);
  if (!block || origin >= block.bytes.length) return false;
  const start = sink.length;
  expandRuns(unsort(block, origin), sink);
  return blockCrc(sink.filled().subarray(start)) === expectedCrc;
}

/** Unpacks every block of every stream into an empty sink, up to the first block that fails its checksum. */
export function bunzip2Into(packed: Uint8Array, sink: ByteSink): Unpacked & { costBytes: number } {
  const bits = new BitReader(packed);
  bits.position = 8 * STREAM_HEADER_BYTES;
  for (let costBytes = 0; costBytes <= sink.limit; ) {
    const start = sink.length;
    const [high, low] = [bits.read(24), bits.read(24)];
    if (high === END_MAGIC[0] && low === END_MAGIC[1]) {
      const next = Math.ceil((bits.position + 32) / 8);
      if (!isBzip2(packed, next)) return { bytes: sink.filled(), damaged: false, costBytes };
      bits.position = 8 * (next + STREAM_HEADER_BYTES);
    } else {
      const sound = high === BLOCK_MAGIC[0] && low === BLOCK_MAGIC[1] && decodeBlock(bits, sink);
      costBytes += Math.max(sink.length - start, MIN_BLOCK_COST);
      if (!sound) return { bytes: sink.filled().subarray(0, start), damaged: true, costBytes };
    }
  }
  throw tooLarge('it unpacks to', sink.limit);
}

export function bunzip2(packed: Uint8Array, limit: number): Unpacked {
  return bunzip2Into(packed, new ByteSink(8 * packed.length, limit));
}
