export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

export function hasText(bytes: Uint8Array, start: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[start + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** Whether a bzip2 stream with at least one block starts here. */
export function isBzip2(bytes: Uint8Array, start: number): boolean {
  return hasText(bytes, start, 'BZh') && hasText(bytes, start + 4, '1AY&SY');
}

export function isGzip(bytes: Uint8Array, start: number): boolean {
  return bytes[start] === 0x1f && bytes[start + 1] === 0x8b;
}

/** Node's `Buffer` is slow to take pieces of, so it is viewed as the array that it is. */
export function asPlainBytes(source: Uint8Array | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}
