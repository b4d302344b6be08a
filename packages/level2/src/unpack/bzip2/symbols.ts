import type { BitReader } from './bits.js';
import { decodeSymbolsInScript } from './symbols-script.js';
import { SYMBOLS_WASM } from './symbols-wasm.js';
import { GROUP_SYMBOLS, MAX_BLOCK, MAX_CODE_BITS, type SortedBlock, type Tables } from './tables.js';

/** Addresses in the module's memory. Those up to `SELECTORS` are fixed in `symbols.wat`. */
const [LIST, LANE_NUMBERS, CODE_BYTES, SELECTORS, BLOCK] = [1024, 1280, 4096, 32_768, 65_536];
const [LIMITS_AT, BASES_AT, SYMBOLS_AT] = [2048, 2176, 2304];
const GROUP_BYTES = (GROUP_SYMBOLS * MAX_CODE_BITS) / 8;
/** The input runs backward from here. The 32,767 groups that a block can have, and the block, fit below it. */
const INPUT_END = 80 * 65_536;

type Decode = (...addresses: number[]) => [size: number, bit: number];

function startModule(): (bits: BitReader, tables: Tables) => SortedBlock | undefined {
  const memory = new WebAssembly.Memory({ initial: INPUT_END / 65_536 });
  const decode = new WebAssembly.Instance(new WebAssembly.Module(SYMBOLS_WASM), { js: { memory } }).exports
    .decode as Decode;
  const bytes = new Uint8Array(memory.buffer);
  const counts = new Int32Array(memory.buffer, 0, 256);
  for (let lane = 0; lane < 64; lane++) bytes[LANE_NUMBERS + lane] = lane;

  return (bits, { alphabet, selectors, codes }) => {
    counts.fill(0);
    bytes.set(alphabet, LIST);
    bytes.set(selectors, SELECTORS);
    for (const [i, { fast, limits, bases, symbols }] of codes.entries()) {
      const parts = [
        [0, fast],
        [LIMITS_AT, limits],
        [BASES_AT, bases],
        [SYMBOLS_AT, symbols],
      ] as const;
      for (const [offset, table] of parts) bytes.set(new Uint8Array(table.buffer), (i + 1) * CODE_BYTES + offset);
    }
    const first = bits.position >>> 3;
    const input = bits.bytes.subarray(first, first + selectors.length * GROUP_BYTES + 8);
    bytes.set(input, INPUT_END - input.length);
    bytes.subarray(INPUT_END - input.length).reverse();
    const [size, bit] = decode(
      INPUT_END - 8,
      bits.position & 7,
      SELECTORS,
      SELECTORS + selectors.length,
      BLOCK,
      BLOCK + MAX_BLOCK,
      alphabet.length + 1,
    );
    bits.position = 8 * first + bit;
    return size > 0 && size <= MAX_BLOCK && bits.position <= bits.end
      ? { bytes: bytes.subarray(BLOCK, BLOCK + size), counts }
      : undefined;
  };
}

let decoder: ReturnType<typeof startModule> | undefined;

/** A block's Huffman and move-to-front stages. The result is valid until the next call. Nothing if it is damaged. */
export function decodeSymbols(bits: BitReader, tables: Tables): SortedBlock | undefined {
  try {
    decoder ??= startModule();
  } catch {
    // A content security policy can forbid WebAssembly, and old browsers lack its SIMD.
    decoder = decodeSymbolsInScript;
  }
  return decoder(bits, tables);
}
