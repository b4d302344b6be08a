/** Reads bits, most significant first. Past the end they are zeros. */
export class BitReader {
  position = 0;
  readonly bytes: Uint8Array;
  readonly end: number;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.end = 8 * bytes.length;
  }

  /** From 1 to 24 bits. */
  read(count: number): number {
    const { bytes, position } = this;
    const at = position >>> 3;
    this.position += count;
    const word = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
    return (word << (position & 7)) >>> (32 - count);
  }
}
