let crcTable: Int32Array | undefined;

/** Eight tables, so that the sum can take eight bytes a step. */
function makeCrcTable(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let i = 0; i < 256; i++) {
    let crc = i;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    table[i] = crc;
  }
  for (let i = 256; i < table.length; i++) table[i] = (table[i - 256] >>> 8) ^ table[table[i - 256] & 255];
  return table;
}

/** The checksum of gzip and PNG, as a signed integer. `before` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, before = 0): number {
  crcTable ??= makeCrcTable();
  const table = crcTable;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let crc = ~before;
  let i = 0;
  for (; i + 8 <= bytes.length; i += 8) {
    const low = crc ^ view.getInt32(i, true);
    const high = view.getInt32(i + 4, true);
    crc = table[1792 + (low & 255)] ^ table[1536 + ((low >>> 8) & 255)];
    crc ^= table[1280 + ((low >>> 16) & 255)] ^ table[1024 + (low >>> 24)];
    crc ^= table[768 + (high & 255)] ^ table[512 + ((high >>> 8) & 255)];
    crc ^= table[256 + ((high >>> 16) & 255)] ^ table[high >>> 24];
  }
  for (; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
