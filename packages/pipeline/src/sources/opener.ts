import { LIMITS, XvadError } from '@xvad/core';
import { type DownloadOptions, download, downloadStream } from '@xvad/level2/internal';
import { asPlainBytes, bytesOf, checkInputSize, joinBytes, type Readable, sourceOf } from '@xvad/unpack';
import { isArchiveName, isResultName } from './names.js';
import { checkAddress, isAddress, type Openable } from './sources.js';

interface OpenOptions extends DownloadOptions {
  /** It will be read a piece at a time. */
  anySize?: boolean;
}

/** Opens sources for reading. One that is `keeping` fetches each address once, and holds what it has opened as blobs. */
export class Opener {
  readonly keeping: boolean;
  /** After it has been told to forget, a browser's cache is no better a source. */
  private isFresh = false;
  private blobs = new Map<unknown, Blob>();

  constructor(keeping = false) {
    this.keeping = keeping;
  }

  async open(source: unknown, options: OpenOptions = {}): Promise<Readable> {
    const kept = this.blobs.get(source);
    if (kept) return kept;
    if (isAddress(source))
      return this.fetch(source, { isFresh: this.isFresh || isResultName(String(source)), ...options });
    if (Object.hasOwn(source as object, 'open')) return (source as Openable).open();
    const { bytes = source } = source as { bytes?: unknown };
    // A blob has a method of that name.
    const content = typeof bytes === 'function' ? source : bytes;
    if (content instanceof Blob) return content;
    if (!(content instanceof ArrayBuffer || ArrayBuffer.isView(content)))
      throw new XvadError('wrong-format', 'this is not an address, a file or bytes; check what was passed');
    const plain = asPlainBytes(content as Uint8Array);
    return this.keeping ? this.keep(source, new Blob([plain as BlobPart])) : sourceOf(plain);
  }

  /** Lets go of what `drops` picks; by default, all. */
  forget(drops?: (source: unknown) => boolean): void {
    this.isFresh ||= !drops;
    this.blobs = new Map([...this.blobs].filter(([source]) => drops && !drops(source)));
  }

  private async fetch(source: string | URL, options: OpenOptions): Promise<Readable> {
    const address = String(source);
    checkAddress(address);
    const limitBytes = isResultName(address) ? LIMITS.resultBytes : undefined;
    if (!options.anySize && !isArchiveName(address.split(/[?#]/)[0]))
      return this.keep(source, await download(address, { limitBytes, ...options }));
    // A browser puts a large download on disk. Node would hold it in memory, so there it is read as it comes.
    if (!this.keeping) return downloadStream(address, options);
    return this.keep(source, await download(address, { ...options, limitBytes: Infinity }));
  }

  private keep(source: unknown, blob: Blob): Blob {
    if (this.keeping) this.blobs.set(source, blob);
    return blob;
  }
}

/** The whole of a file that is no archive. */
export async function readAll(input: Readable): Promise<Uint8Array> {
  if ('size' in input) {
    checkInputSize(input.size);
    return bytesOf(input.slice(0, input.size));
  }
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of input) {
    size += part.length;
    checkInputSize(size);
    parts.push(part);
  }
  return joinBytes(parts);
}
