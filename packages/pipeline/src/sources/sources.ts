import { type Result, type Track, type Volume, XvadError } from '@xvad/core';
import { groupBy } from '@xvad/core/internal';
import type { Level2RadarLike } from '@xvad/level2';
import { chunkVolumeName } from '@xvad/level2/internal';
import type { Readable } from '@xvad/unpack';

type Bytes = Blob | ArrayBuffer | Uint8Array;

/** A file's content, with the name that messages call it by. */
export interface NamedBytes {
  name: string;
  bytes: Blob | ArrayBuffer | Uint8Array;
}

/** An address, a file or bytes of radar data, an archive or a saved result; a `Level2Radar`; or a volume or result. */
export type Source = string | URL | Bytes | NamedBytes | Level2RadarLike | Volume | Result;
export type TrackSource = string | URL | Bytes | NamedBytes | readonly Track[];

/** A file that only a shell knows how to open, such as one on disk. */
export interface Openable {
  name: string;
  open(): Readable;
  /** It came with a folder, and may be anything that people keep beside their data. */
  found?: boolean;
}

export type Part = Source | Openable;

/** One source, or a volume's chunks in order. */
export interface Input<Kind = Part> {
  name: string;
  parts: Kind[];
  /** Further tries for a download that fails. */
  retries?: number;
  /** The chunks of a live scan that is still under way. */
  partial?: boolean;
}

export function isAddress(source: unknown): source is string | URL {
  return typeof source === 'string' || source instanceof URL;
}

export function nameOf(source: Part | TrackSource): string | undefined {
  if (isAddress(source)) return String(source);
  const { name } = source as { name?: unknown };
  return typeof name === 'string' && name ? name : undefined;
}

/** Gathers real-time chunks into volumes by their names. */
export function gatherChunks<Kind extends Part>(sources: readonly Kind[]): Input<Kind>[] {
  const groups = groupBy(sources, (source): Part => chunkVolumeName(nameOf(source) ?? '') ?? source);
  return [...groups].map(([key, parts], i) => ({
    name: nameOf(key) ?? (groups.size > 1 ? `input ${i + 1}` : 'the data'),
    parts: parts.sort((a, b) => (String(nameOf(a)) < String(nameOf(b)) ? -1 : 1)),
  }));
}

/** One source or many. A text is a list of addresses, with white space between them. */
export function listInputs(src: Source | Iterable<Source> | undefined): Input[] {
  const isList = typeof src === 'object' && src && Symbol.iterator in src && !ArrayBuffer.isView(src);
  const sources =
    typeof src === 'string' ? src.split(/\s+/) : isList ? [...(src as Iterable<Source>)] : [src as Source];
  return gatherChunks(sources.filter(Boolean));
}

/** Refuses what cannot be fetched, with the form that can. A page can also fetch an address relative to its own. */
export function checkAddress(address: string): void {
  const [, bucket, key] = /^s3:\/\/([^/]+)\/?(.*)/i.exec(address) ?? [];
  if (bucket)
    throw new XvadError(
      'io',
      `${address}: an s3:// address cannot be read; use https://${bucket}.s3.amazonaws.com/${key}`,
    );
  if (!('location' in globalThis) && !/^(https?|blob|data):/i.test(address))
    throw new XvadError(
      'io',
      `${address}: this is not an http or https address; download it, and give the file or its bytes`,
    );
}
