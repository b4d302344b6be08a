import type { ByteSink } from '../byte-sink.js';
import type { BitReader } from './bits.js';
import {
  type BlockDecoder,
  type Code,
  crcTables,
  FAST_BITS,
  GROUP_SYMBOLS,
  MAX_BLOCK,
  MAX_CODE_BITS,
  type Tables,
} from './tables.js';

/** The next symbol, or -1 if the bits are no code. */
function readSymbol(bits: BitReader, { fast, limits, bases, symbols }: Code): number {
  const window = bits.read(MAX_CODE_BITS);
  const entry = fast[window >> (MAX_CODE_BITS - FAST_BITS)];
  let width = entry ? entry & 31 : FAST_BITS + 1;
  while (!entry && window >> (MAX_CODE_BITS - width) >= limits[width]) if (++width > MAX_CODE_BITS) return -1;
  bits.position -= MAX_CODE_BITS - width;
  return entry ? entry >> 5 : symbols[bases[width] + (window >> (MAX_CODE_BITS - width))];
}

interface SortedBlock {
  bytes: Uint8Array;
  /** Of each byte value. */
  counts: Int32Array;
}

/** Undoes the Huffman and move-to-front stages. */
function readSymbols(bits: BitReader, { alphabet, selectors, codes }: Tables): SortedBlock | undefined {
  const bytes = new Uint8Array(MAX_BLOCK);
  const counts = new Int32Array(256);
  const list = Uint8Array.from(alphabet);
  let size = 0;
  let runBit = 0;
  for (const selector of selectors) {
    for (let n = 0; n < GROUP_SYMBOLS; n++) {
      const symbol = readSymbol(bits, codes[selector]);
      if (symbol < 0 || bits.position > bits.end) return undefined;
      if (symbol > alphabet.length) return { bytes: bytes.subarray(0, size), counts };
      // Symbols 0 and 1 are the digits of a run of the front byte. Any other is a rank in the list, plus one.
      const rank = Math.max(symbol - 1, 0);
      const run = symbol < 2 ? (symbol + 1) << runBit : 1;
      runBit = symbol < 2 ? runBit + 1 : 0;
      if (size + run > MAX_BLOCK) return undefined;
      const byte = list[rank];
      for (let i = rank; i > 0; i--) list[i] = list[i - 1];
      list[0] = byte;
      counts[byte] += run;
      for (const end = size + run; size < end; size++) bytes[size] = byte;
    }
  }
  return undefined;
}

/** Undoes the Burrows-Wheeler transform. */
function unsort({ bytes, counts }: SortedBlock, origin: number): Uint8Array {
  const places = new Int32Array(256);
  for (let byte = 1; byte < 256; byte++) places[byte] = places[byte - 1] + counts[byte - 1];
  const links = new Int32Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) links[places[bytes[i]]++] = (i << 8) | bytes[i];
  for (let i = 0, entry = origin << 8; i < bytes.length; i++) {
    entry = links[entry >> 8];
    bytes[i] = entry;
  }
  return bytes;
}

/** Four equal bytes are followed by a count of further ones. */
function expandRuns(text: Uint8Array, sink: ByteSink): void {
  for (let i = 0, repeats = 0; i < text.length; i++) {
    const isCount = repeats === 4;
    const length = isCount ? text[i] : 1;
    sink.reserve(length);
    for (let n = 0; n < length; n++) sink.bytes[sink.length++] = text[isCount ? i - 1 : i];
    repeats = isCount ? 0 : text[i] === text[i - 1] ? repeats + 1 : 1;
  }
}

/** The plain way, for where WebAssembly cannot run. */
export class ScriptBlockDecoder implements BlockDecoder {
  private readonly crcTable = crcTables(1);

  decode(bits: BitReader, tables: Tables, origin: number, sink: ByteSink): number | undefined {
    const block = readSymbols(bits, tables);
    if (!block || origin >= block.bytes.length) return undefined;
    const start = sink.length;
    expandRuns(unsort(block, origin), sink);
    let crc = -1;
    for (let i = start; i < sink.length; i++) crc = (crc >>> 8) ^ this.crcTable[(crc ^ sink.bytes[i]) & 255];
    return ~crc;
  }
}
