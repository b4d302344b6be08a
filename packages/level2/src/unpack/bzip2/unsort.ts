import { MAX_BLOCK, type SortedBlock } from './tables.js';

/*
 * Undoing the Burrows-Wheeler transform follows one chain of links through megabytes, so each step waits on memory.
 * Here the chain is cut at every 4096th index, and eight pieces are followed at once, so that the waits overlap.
 */
const LANES = 8;
const PIECE_BITS = 12;
const PIECE_MASK = (1 << PIECE_BITS) - 1;

// Constant arrays let the compiler drop most of its checks. Pages that are never touched cost nothing.
const links = new Int32Array(MAX_BLOCK);
const laneBytes = new Uint8Array(LANES * MAX_BLOCK);
const laneIndex = new Int32Array(LANES);
const laneEnd = new Int32Array(LANES);
/** Has spare bytes at the end, for readers that take four at a time. */
const text = new Uint8Array(MAX_BLOCK + 8);

/** Where a piece's bytes are in `laneBytes`, and the piece that follows it. */
interface Piece {
  start: number;
  end: number;
  next: number;
}

function link(bytes: Uint8Array, places: Int32Array): void {
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    links[places[byte]++] = (i << 8) | byte;
  }
}

/** Steps every lane in turn, and returns the first that reaches the start of a piece. */
function walk(lanes: number, phase: number): number {
  for (;;) {
    for (let lane = 0; lane < lanes; lane++) {
      const entry = links[laneIndex[lane]];
      laneBytes[laneEnd[lane]++] = entry;
      laneIndex[lane] = entry >> 8;
      if (((entry >> 8) & PIECE_MASK) === phase) return lane;
    }
  }
}

function followPieces(size: number, phase: number): Piece[] {
  const count = ((size - 1 - phase) >> PIECE_BITS) + 1;
  const pieces: Piece[] = [];
  const walking: Piece[] = [];
  const begin = (lane: number): void => {
    laneIndex[lane] = (pieces.length << PIECE_BITS) | phase;
    walking[lane] = { start: laneEnd[lane], end: 0, next: 0 };
    pieces.push(walking[lane]);
  };
  for (let lane = 0; lane < Math.min(LANES, count); lane++) {
    laneEnd[lane] = lane * MAX_BLOCK;
    begin(lane);
  }
  for (let lanes = walking.length; lanes > 0; ) {
    const lane = walk(lanes, phase);
    walking[lane].end = laneEnd[lane];
    walking[lane].next = laneIndex[lane] >> PIECE_BITS;
    if (pieces.length < count) {
      begin(lane);
    } else {
      lanes--;
      laneIndex[lane] = laneIndex[lanes];
      laneEnd[lane] = laneEnd[lanes];
      walking[lane] = walking[lanes];
    }
  }
  return pieces;
}

/** The block in its true order. The result is valid until the next call. */
export function unsort({ bytes, counts }: SortedBlock, origin: number): Uint8Array {
  let sum = 0;
  link(
    bytes,
    counts.map((count) => {
      sum += count;
      return sum - count;
    }),
  );
  const pieces = followPieces(bytes.length, origin & PIECE_MASK);
  // A block that repeats itself has a short chain, which is then followed round more than once.
  for (let done = 0, piece = pieces[origin >> PIECE_BITS]; done < bytes.length; piece = pieces[piece.next]) {
    const length = Math.min(piece.end - piece.start, bytes.length - done);
    text.set(laneBytes.subarray(piece.start, piece.start + length), done);
    done += length;
  }
  return text.subarray(0, bytes.length);
}
