import type { ByteSink } from '../byte-sink.js';
import type { BitReader } from './bits.js';
import { BLOCK_BINARY } from './block-binary.js';
import { type BlockDecoder, crcTables, GROUP_SYMBOLS, MAX_BLOCK, MAX_CODE_BITS, type Tables } from './tables.js';

/** Addresses in the module's memory. Those up to `CRC_TABLES`, and `LINKS`, are fixed in `block.wat`. */
const [LIST, LANE_NUMBERS, LANE_STATES, CODE_BYTES, CRC_TABLES, SELECTORS] = [1024, 1280, 2048, 4096, 32_768, 40_960];
const [LIMITS_AT, BASES_AT, SYMBOLS_AT] = [2048, 2176, 2304];
const MB = 2 ** 20;
/** The input runs backward from its end. Pages that are never touched cost nothing. */
const [BLOCK, LINKS, LANE_BYTES, INPUT_END] = [MB / 8, MB, 5 * MB, 17 * MB];
/** By then the links are spent, and their pages are warm. */
const [OUTPUT, OUTPUT_BYTES] = [LINKS, MB / 4];
const GROUP_BYTES = (GROUP_SYMBOLS * MAX_CODE_BITS) / 8;

/*
 * Undoing the Burrows-Wheeler transform follows one chain of links through megabytes, so each step waits on memory.
 * Here the chain is cut at every 4096th index, and eight pieces are followed at once, so that the waits overlap.
 */
const LANES = 8;
const PIECE_BITS = 12;

interface Kernel {
  decode(...addresses: number[]): [size: number, bit: number];
  link(block: number, size: number): void;
  walk(lanes: number, phase: number): number;
  expand(from: number, end: number, out: number, outEnd: number): [from: number, out: number];
  checksum(crc: number, from: number, end: number): number;
}

/** Where a piece's bytes are, and the piece that follows it. */
interface Piece {
  start: number;
  end: number;
  next: number;
}

/** Decodes blocks with `block.wat`. The constructor throws where WebAssembly or its SIMD cannot run. */
export class WasmBlockDecoder implements BlockDecoder {
  private readonly kernel: Kernel;
  private readonly bytes: Uint8Array;
  private readonly words: Int32Array;

  constructor() {
    const memory = new WebAssembly.Memory({ initial: INPUT_END / 65_536 });
    this.kernel = new WebAssembly.Instance(new WebAssembly.Module(BLOCK_BINARY), { js: { memory } })
      .exports as unknown as Kernel;
    this.bytes = new Uint8Array(memory.buffer);
    this.words = new Int32Array(memory.buffer);
    for (let lane = 0; lane < 64; lane++) this.bytes[LANE_NUMBERS + lane] = lane;
    this.words.set(crcTables(8), CRC_TABLES / 4);
  }

  decode(bits: BitReader, tables: Tables, origin: number, sink: ByteSink): number | undefined {
    const size = this.readSymbols(bits, tables);
    if (origin >= size || size > MAX_BLOCK || bits.position > bits.end) return undefined;
    this.unsort(size, origin);
    let crc = -1;
    for (let from = BLOCK, out = 0; from < BLOCK + size; ) {
      [from, out] = this.kernel.expand(from, BLOCK + size, OUTPUT, OUTPUT + OUTPUT_BYTES);
      crc = this.kernel.checksum(crc, OUTPUT, out);
      sink.append(this.bytes.subarray(OUTPUT, out));
    }
    return ~crc;
  }

  private readSymbols(bits: BitReader, { alphabet, selectors, codes }: Tables): number {
    const { bytes } = this;
    bytes.fill(0, 0, LIST);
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
    const selectorsEnd = SELECTORS + selectors.length;
    const [size, bit] = this.kernel.decode(
      INPUT_END - 8,
      bits.position & 7,
      SELECTORS,
      selectorsEnd,
      BLOCK,
      BLOCK + MAX_BLOCK,
      alphabet.length + 1,
    );
    bits.position = 8 * first + bit;
    return size;
  }

  private unsort(size: number, origin: number): void {
    const { words } = this;
    for (let byte = 0, place = LINKS; byte < 256; byte++) {
      place += 4 * words[byte];
      words[byte] = place - 4 * words[byte];
    }
    this.kernel.link(BLOCK, size);
    const pieces = this.followPieces(size, origin % (1 << PIECE_BITS));
    // A block that repeats itself has a short chain, which is then followed round more than once.
    for (let done = 0, piece = pieces[origin >> PIECE_BITS]; done < size; piece = pieces[piece.next]) {
      const length = Math.min(piece.end - piece.start, size - done);
      this.bytes.copyWithin(BLOCK + done, piece.start, piece.start + length);
      done += length;
    }
  }

  private followPieces(size: number, phase: number): Piece[] {
    /** Per lane: the index that it has reached, and where it writes. */
    const states = this.words.subarray(LANE_STATES / 4);
    const count = ((size - 1 - phase) >> PIECE_BITS) + 1;
    const pieces: Piece[] = [];
    const walking: Piece[] = [];
    const begin = (lane: number): void => {
      states[2 * lane] = (pieces.length << PIECE_BITS) | phase;
      walking[lane] = { start: states[2 * lane + 1], end: 0, next: 0 };
      pieces.push(walking[lane]);
    };
    for (let lane = 0; lane < Math.min(LANES, count); lane++) {
      states[2 * lane + 1] = LANE_BYTES + lane * MAX_BLOCK;
      begin(lane);
    }
    for (let lanes = walking.length; lanes > 0; ) {
      const lane = this.kernel.walk(lanes, phase);
      walking[lane].end = states[2 * lane + 1];
      walking[lane].next = states[2 * lane] >> PIECE_BITS;
      if (pieces.length < count) {
        begin(lane);
      } else {
        walking[lane] = walking[--lanes];
        states.copyWithin(2 * lane, 2 * lanes, 2 * lanes + 2);
      }
    }
    return pieces;
  }
}
