import { viewOf } from '../../bytes.js';

/** Eight tables, so that the sum can take eight bytes a step. */
const table = new Int32Array(8 * 256);

function fillTable(): void {
  for (let i = 0; i < 256; i++) {
    let crc = i << 24;
    for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
    table[i] = crc;
  }
  for (let i = 256; i < table.length; i++) table[i] = (table[i - 256] << 8) ^ table[table[i - 256] >>> 24];
}

/** bzip2's checksum: gzip's polynomial, with the bits in the other order. */
export function blockCrc(bytes: Uint8Array): number {
  if (table[1] === 0) fillTable();
  const view = viewOf(bytes);
  const odd = bytes.length & 7;
  let crc = -1;
  for (let i = 0; i < odd; i++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[i]];
  for (let i = odd; i < bytes.length; i += 8) {
    const high = crc ^ view.getInt32(i);
    const low = view.getInt32(i + 4);
    crc =
      table[768 + (low >>> 24)] ^
      table[512 + ((low >>> 16) & 255)] ^
      table[256 + ((low >>> 8) & 255)] ^
      table[low & 255];
    crc ^= table[1792 + (high >>> 24)] ^ table[1536 + ((high >>> 16) & 255)];
    crc ^= table[1280 + ((high >>> 8) & 255)] ^ table[1024 + (high & 255)];
  }
  return ~crc;
}
