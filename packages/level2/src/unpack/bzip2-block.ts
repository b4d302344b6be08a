import { viewOf } from '../bytes.js';
import type { ByteSink } from './byte-sink.js';

const MAX_BLOCK = 900_000;
const MAX_CODE_BITS = 20;
const FAST_BITS = 10;
const GROUP_SYMBOLS = 50;

export class BitReader {
  position = 0;
  readonly view: DataView;
  readonly end: number;

  constructor(bytes: Uint8Array) {
    const padded = new Uint8Array(bytes.length + 256);
    padded.set(bytes);
    this.view = viewOf(padded);
    this.end = 8 * bytes.length;
  }

  /** Up to 24 bits; zeros past the end. */
  read(count: number): number {
    const at = this.position;
    this.position += count;
    return at > this.end ? 0 : (this.view.getInt32(at >>> 3) << (at & 7)) >>> (32 - count);
  }
}

interface Code {
  fast: Uint16Array;
  limits: Int32Array;
  bases: Int32Array;
  symbols: Uint16Array;
}

function readCode(bits: BitReader, symbolCount: number): Code | undefined {
  const lengths = new Uint8Array(symbolCount);
  let length = bits.read(5);
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    while (length >= 1 && length <= MAX_CODE_BITS && bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > MAX_CODE_BITS) return undefined;
    lengths[symbol] = length;
  }
  const fast = new Uint16Array(1 << FAST_BITS);
  const limits = new Int32Array(MAX_CODE_BITS + 1);
  const bases = new Int32Array(MAX_CODE_BITS + 1);
  const symbols = new Uint16Array(symbolCount);
  for (let width = 1, code = 0, count = 0; width <= MAX_CODE_BITS; width++, code *= 2) {
    bases[width] = count - code;
    for (let symbol = 0; symbol < symbolCount; symbol++) {
      if (lengths[symbol] !== width) continue;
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

let links: Uint32Array | undefined;
let crcTable: Int32Array | undefined;

export function decodeBlock(bits: BitReader, sink: ByteSink): boolean {
  const expectedCrc = (bits.read(16) << 16) | bits.read(16);
  if (bits.read(1)) return false;
  const origin = bits.read(24);
  const front = new Uint8Array(256);
  let used = 0;
  for (let row = 0, rows = bits.read(16); row < 16; row++) {
    if (rows & (0x8000 >> row)) for (let i = 0; i < 16; i++) if (bits.read(1)) front[used++] = 16 * row + i;
  }
  const codeCount = bits.read(3);
  const selectors = new Uint8Array(bits.read(15));
  const order = [0, 1, 2, 3, 4, 5, 6];
  for (let i = 0; i < selectors.length; i++) {
    let rank = 0;
    while (bits.read(1)) if (++rank >= codeCount) return false;
    order.unshift(...order.splice(rank, 1));
    selectors[i] = order[0];
  }
  const codes: Code[] = [];
  for (let i = 0; i < codeCount; i++) {
    const code = readCode(bits, used + 2);
    if (!code) return false;
    codes.push(code);
  }
  if (used === 0 || codeCount === 0) return false;
  links ??= new Uint32Array(MAX_BLOCK);
  const tt = links;
  const counts = new Int32Array(256);
  const { view } = bits;
  let at = bits.position;
  let size = 0;
  let run = 0;
  let runBit = 0;
  groups: for (let group = 0; ; group++) {
    if (group >= selectors.length || at > bits.end) return false;
    const { fast, limits, bases, symbols } = codes[selectors[group]];
    for (let n = 0; n < GROUP_SYMBOLS; n++) {
      const window = view.getInt32(at >>> 3) << (at & 7);
      const entry = fast[window >>> (32 - FAST_BITS)];
      let symbol = entry >> 5;
      let width = entry & 31;
      if (width === 0) {
        for (width = FAST_BITS + 1; window >>> (32 - width) >= limits[width]; )
          if (++width > MAX_CODE_BITS) return false;
        symbol = symbols[bases[width] + (window >>> (32 - width))];
      }
      at += width;
      if (symbol < 2) {
        if (runBit > 20) return false;
        run += (symbol + 1) << runBit++;
        continue;
      }
      if (size + run > MAX_BLOCK) return false;
      counts[front[0]] += run;
      for (runBit = 0; run > 0; run--) tt[size++] = front[0];
      if (symbol > used) break groups;
      const byte = front[symbol - 1];
      for (let i = symbol - 1; i > 0; i--) front[i] = front[i - 1];
      front[0] = byte;
      counts[byte]++;
      tt[size++] = byte;
    }
  }
  bits.position = at;
  if (origin >= size || size > MAX_BLOCK) return false;
  for (let byte = 0, sum = 0; byte < 256; byte++) {
    sum += counts[byte];
    counts[byte] = sum - counts[byte];
  }
  for (let i = 0; i < size; i++) tt[counts[tt[i] & 255]++] |= i << 8;
  const start = sink.length;
  for (let i = 0, next = tt[origin] >>> 8, previous = -1, repeats = 0; i < size; i++) {
    const byte = tt[next] & 255;
    next = tt[next] >>> 8;
    sink.reserve(repeats === 4 ? byte : 1);
    if (repeats === 4) {
      sink.bytes.fill(previous, sink.length, sink.length + byte);
      sink.length += byte;
      repeats = 0;
    } else {
      repeats = byte === previous ? repeats + 1 : 1;
      previous = byte;
      sink.bytes[sink.length++] = byte;
    }
  }
  crcTable ??= Int32Array.from({ length: 256 }, (_, i) => {
    let crc = i << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
    return crc;
  });
  let crc = -1;
  for (let i = start; i < sink.length; i++) crc = (crc << 8) ^ crcTable[(crc >>> 24) ^ sink.bytes[i]];
  if (~crc !== expectedCrc) sink.length = start;
  return ~crc === expectedCrc;
}
