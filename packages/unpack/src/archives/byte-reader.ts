import { type ByteSource, bytesOf, joinBytes, type Readable } from './content.js';

/** Small enough that unpacking one never stalls a page. */
const READ_BYTES = 2 ** 18;
const NOTHING = new Uint8Array();

/** Reads a file or a stream from front to back, holding only what has been looked at and not yet used. */
export class ByteReader {
  position = 0;
  /** Set if what has been passed can be read again. */
  readonly source?: ByteSource;
  private ahead: Uint8Array = NOTHING;
  private readonly stream?: AsyncIterator<Uint8Array>;

  constructor(input: Readable) {
    if ('size' in input) this.source = input;
    else this.stream = input[Symbol.asyncIterator]();
  }

  /** At least `count` bytes, unless the end comes first, without using them up. */
  async peek(count: number): Promise<Uint8Array> {
    const parts = this.ahead.length > 0 ? [this.ahead] : [];
    for (let length = this.ahead.length; length < count; ) {
      const part = await this.fetch(this.position + length);
      if (!part) break;
      parts.push(part);
      length += part.length;
    }
    this.ahead = parts.length > 1 ? joinBytes(parts) : (parts[0] ?? NOTHING);
    return this.ahead;
  }

  /** The next bytes, up to `most` of them. Empty only at the end. */
  async read(most: number): Promise<Uint8Array> {
    const part = (await this.peek(1)).subarray(0, most);
    this.ahead = this.ahead.subarray(part.length);
    this.position += part.length;
    return part;
  }

  unread(parts: readonly Uint8Array[]): void {
    const before = this.ahead.length;
    this.ahead = joinBytes([...parts, this.ahead]);
    this.position -= this.ahead.length - before;
  }

  /** Moves on by `count` bytes, or to the end. If `parts` is given, it gets them. */
  async advance(count: number, parts?: Uint8Array[]): Promise<void> {
    const end = this.position + count;
    if (this.source && !parts && count > this.ahead.length) {
      this.position = Math.min(end, this.source.size);
      this.ahead = NOTHING;
    }
    while (this.position < end) {
      const part = await this.read(end - this.position);
      if (part.length === 0) return;
      parts?.push(part);
    }
  }

  async close(): Promise<void> {
    await this.stream?.return?.();
  }

  private async fetch(start: number): Promise<Uint8Array | undefined> {
    const { source, stream } = this;
    if (!source) return (await stream?.next())?.value;
    const part = start < source.size && (await bytesOf(source.slice(start, Math.min(start + READ_BYTES, source.size))));
    return part && part.length > 0 ? part : undefined;
  }
}
