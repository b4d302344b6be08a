import { ByteSink, tooLarge, type Unpacked } from '../byte-sink.js';
import { isBzip2 } from '../bytes.js';
import { BitReader } from './bits.js';
import { ScriptBlockDecoder } from './block-script.js';
import { WasmBlockDecoder } from './block-wasm.js';
import { type BlockDecoder, readTables } from './tables.js';

const STREAM_HEADER_BYTES = 4;
const BLOCK_MAGIC = [0x314159, 0x265359];
const END_MAGIC = [0x177245, 0x385090];

/** A block costs as much time as this many bytes, however few it gives. */
const MIN_BLOCK_COST = 65_536;

let fastest: BlockDecoder | undefined;

function fastestDecoder(): BlockDecoder {
  try {
    fastest ??= new WasmBlockDecoder();
  } catch {
    // A content security policy can forbid WebAssembly, and old browsers lack its SIMD.
    fastest = new ScriptBlockDecoder();
  }
  return fastest;
}

/** Adds one block to `sink`, and returns whether it is sound. */
function decodeBlock(bits: BitReader, sink: ByteSink, decoder: BlockDecoder): boolean {
  const swappedCrc = bits.read(8) | (bits.read(8) << 8) | (bits.read(8) << 16) | (bits.read(8) << 24);
  // bzip2 has not written randomized blocks since 1999.
  const randomized = bits.read(1);
  const origin = bits.read(24);
  const tables = readTables(bits);
  return tables !== undefined && !randomized && decoder.decode(bits, tables, origin, sink) === swappedCrc;
}

/** Unpacks every block of every stream into an empty sink, up to the first block that fails its checksum. */
export function bunzip2Into(
  packed: Uint8Array,
  sink: ByteSink,
  decoder = fastestDecoder(),
): Unpacked & { costBytes: number; end?: number } {
  const bits = new BitReader(packed);
  bits.position = 8 * STREAM_HEADER_BYTES;
  for (let costBytes = 0; costBytes <= sink.limit; ) {
    const start = sink.length;
    const [high, low] = [bits.read(24), bits.read(24)];
    if (high === END_MAGIC[0] && low === END_MAGIC[1]) {
      const next = Math.ceil((bits.position + 32) / 8);
      if (!isBzip2(packed, next)) return { bytes: sink.filled(), damaged: false, costBytes, end: next };
      bits.position = 8 * (next + STREAM_HEADER_BYTES);
    } else {
      const sound = high === BLOCK_MAGIC[0] && low === BLOCK_MAGIC[1] && decodeBlock(bits, sink, decoder);
      costBytes += Math.max(sink.length - start, MIN_BLOCK_COST);
      if (!sound) return { bytes: sink.filled().subarray(0, start), damaged: true, costBytes };
    }
  }
  throw tooLarge('it unpacks to', sink.limit);
}

export function bunzip2(packed: Uint8Array, limit: number): Unpacked {
  return bunzip2Into(packed, new ByteSink(8 * packed.length, limit));
}

/** The same for a whole file. Another file may be joined on, so what follows is kept as it is. */
export function bunzip2File(packed: Uint8Array, limit: number): Unpacked {
  const sink = new ByteSink(8 * packed.length, limit);
  const { bytes, damaged, end = packed.length } = bunzip2Into(packed, sink);
  const rest = packed.subarray(end);
  if (!rest.some((byte) => byte !== 0)) return { bytes, damaged };
  sink.append(rest);
  return { bytes: sink.filled(), damaged };
}
