import type { ByteSink } from '../byte-sink.js';
import type { BitReader } from './bits.js';
import { BLOCK_BINARY } from './block-binary.js';
import { type BlockDecoder, crcTables, GROUP_SYMBOLS, MAX_BLOCK, MAX_CODE_BITS, type Tables } from './tables.js';

/** Addresses in the module's memory. Those up to `CRC_TABLES`, `LINKS` and `LANE_BYTES` are fixed in `block.wat`. */
const [LIST, MASK_ONES, LANE_STATES, CODE_BYTES, CRC_TABLES, SELECTORS] = [1024, 1536, 2048, 4096, 32_768, 40_960];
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
const LANE_STRIDE = MAX_BLOCK + 32;
const PIECE_BITS = 12;
/** A link is `index << LINK_BITS | byte`. Where a piece ends, it has this sign, and the next piece for an index. */
const [LINK_BITS, MARK] = [10, 1 << 31];
/** Past every block's links is one that leads to itself, for a lane with no work. */
const IDLE = MAX_BLOCK << LINK_BITS;

interface Kernel {
  decode(...addresses: number[]): [size: number, bit: number];
  link(block: number, size: number): void;
  walk(step: number): number;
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
    this.bytes.fill(255, MASK_ONES, MASK_ONES + 64);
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
    const firstByte = this.bytes[LINKS + 4 * origin];
    const pieces = this.followPieces(size, origin % (1 << PIECE_BITS));
    this.bytes[BLOCK] = firstByte;
    // A block that repeats itself has a short chain, which is then followed round more than once.
    for (let done = 1, piece = pieces[origin >> PIECE_BITS]; done < size; piece = pieces[piece.next]) {
      const length = Math.min(piece.end - piece.start, size - done);
      this.bytes.copyWithin(BLOCK + done, piece.start, piece.start + length);
      done += length;
    }
  }

  /** A piece has the bytes after one cut, up to and with that of the next. */
  private followPieces(size: number, phase: number): Piece[] {
    const links = this.words.subarray(LINKS / 4);
    const lanes = this.words.subarray(LANE_STATES / 4);
    const cuts: number[] = [];
    for (let at = phase; at < size; at += 1 << PIECE_BITS) {
      const link = links[at];
      links[at] = MARK | (cuts.length << LINK_BITS) | (link & 255);
      cuts.push(link);
    }
    links[MAX_BLOCK] = IDLE;
    lanes.fill(MARK, 0, LANES);
    const pieces: Piece[] = [];
    const walking: (Piece | undefined)[] = [];
    for (let step = 0, ended = 0; ; step = this.kernel.walk(step)) {
      for (let lane = 0; lane < LANES; lane++) {
        if (lanes[lane] >= 0) continue;
        const at = LANE_BYTES + lane * LANE_STRIDE + step;
        const piece = walking[lane];
        if (piece) {
          piece.end = at;
          piece.next = (lanes[lane] ^ MARK) >> LINK_BITS;
          if (++ended === cuts.length) return pieces;
        }
        lanes[lane] = cuts[pieces.length] ?? IDLE;
        if (pieces.length < cuts.length) walking[lane] = pieces[pieces.push({ start: at, end: 0, next: 0 }) - 1];
      }
    }
  }
}
