import type { BitReader } from './bits.js';
import {
  type Code,
  FAST_BITS,
  GROUP_SYMBOLS,
  MAX_BLOCK,
  MAX_CODE_BITS,
  type SortedBlock,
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

/** What `symbols.wat` does, for where WebAssembly cannot run. */
export function decodeSymbolsInScript(
  bits: BitReader,
  { alphabet, selectors, codes }: Tables,
): SortedBlock | undefined {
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
