import type { ByteSink } from '../byte-sink.js';
import type { BitReader } from './bits.js';

export const MAX_BLOCK = 900_000;
export const GROUP_SYMBOLS = 50;
export const MAX_CODE_BITS = 20;
/** Codes up to this long are found in one look-up. */
export const FAST_BITS = 10;
const MAX_CODES = 6;

/** One canonical Huffman code. */
export interface Code {
  /** By the next `FAST_BITS` bits: `symbol << 5 | length`, or 0 for a longer code. */
  fast: Uint16Array;
  /** By length: the first code too large to have it, and what to add to a code to index `symbols`. */
  limits: Int32Array;
  bases: Int32Array;
  symbols: Uint16Array;
}

/** The head of a block. */
export interface Tables {
  /** The byte values that occur, in order. */
  alphabet: number[];
  /** For each group of 50 symbols, its code. */
  selectors: Uint8Array;
  codes: Code[];
}

export interface BlockDecoder {
  /** Adds the block's bytes to `sink`. Returns their checksum with its bytes swapped, or nothing if it is damaged. */
  decode(bits: BitReader, tables: Tables, origin: number, sink: ByteSink): number | undefined;
}

/** Tables for bzip2's checksum with its bytes swapped, one for each byte that a step takes. */
export function crcTables(count: number): Int32Array {
  const tables = new Int32Array(256 * count);
  for (let i = 0; i < 256; i++) {
    let crc = i << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
    tables[i] = (crc << 24) | ((crc & 0xff00) << 8) | ((crc >>> 8) & 0xff00) | (crc >>> 24);
  }
  for (let i = 256; i < tables.length; i++) tables[i] = (tables[i - 256] >>> 8) ^ tables[tables[i - 256] & 255];
  return tables;
}

function readCode(bits: BitReader, symbolCount: number): Code | undefined {
  const byLength = Array.from({ length: MAX_CODE_BITS + 1 }, (): number[] => []);
  let length = bits.read(5);
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    while (byLength[length] && length > 0 && bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > MAX_CODE_BITS) return undefined;
    byLength[length].push(symbol);
  }
  const fast = new Uint16Array(1 << FAST_BITS);
  const limits = new Int32Array(MAX_CODE_BITS + 1);
  const bases = new Int32Array(MAX_CODE_BITS + 1);
  const symbols = new Uint16Array(symbolCount);
  for (let width = 1, code = 0, count = 0; width <= MAX_CODE_BITS; width++, code *= 2) {
    bases[width] = count - code;
    for (const symbol of byLength[width]) {
      if (width <= FAST_BITS)
        fast.fill((symbol << 5) | width, code << (FAST_BITS - width), (code + 1) << (FAST_BITS - width));
      symbols[count++] = symbol;
      code++;
    }
    if (code > 1 << width) return undefined;
    limits[width] = code;
  }
  return { fast, limits, bases, symbols };
}

function readSelectors(bits: BitReader, codeCount: number): Uint8Array | undefined {
  const selectors = new Uint8Array(bits.read(15));
  // A move-to-front list of the codes, one to a hex digit.
  let order = 0x543210;
  for (let i = 0; i < selectors.length; i++) {
    const rank = Math.clz32(~(bits.read(8) << 24));
    if (rank >= codeCount) return undefined;
    bits.position -= 7 - rank;
    const shift = 4 * rank;
    selectors[i] = (order >> shift) & 15;
    order = (order & (-16 << shift)) | ((order & ((1 << shift) - 1)) << 4) | selectors[i];
  }
  return selectors;
}

/** Nothing if the tables are impossible. */
export function readTables(bits: BitReader): Tables | undefined {
  const alphabet: number[] = [];
  for (let row = 0, rows = bits.read(16); row < 16; row++) {
    if (rows & (0x8000 >> row)) for (let i = 0; i < 16; i++) if (bits.read(1)) alphabet.push(16 * row + i);
  }
  const codeCount = bits.read(3);
  const selectors = alphabet.length > 0 && codeCount <= MAX_CODES && readSelectors(bits, codeCount);
  if (!selectors) return undefined;
  const codes = Array.from({ length: codeCount }, () => readCode(bits, alphabet.length + 2));
  return codes.every((code) => code !== undefined) ? { alphabet, selectors, codes } : undefined;
}
