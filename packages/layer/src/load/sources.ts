import { LIMITS, type Result, type Track, type Volume, XvadError } from '@xvad/core';
import { groupBy } from '@xvad/core/internal';
import { fromLevel2Radar, type Level2RadarLike } from '@xvad/level2';
import { chunkVolumeName, download } from '@xvad/level2/internal';
import type { Job } from '../work/job.js';

type Bytes = Blob | ArrayBuffer | Uint8Array;

/** An address, a file or bytes of Level II or of a saved result; a `Level2Radar`; or a volume or result in memory. */
export type Source = string | URL | Bytes | Level2RadarLike | Volume | Result;
export type TrackSource = string | URL | Bytes | readonly Track[];

/** One volume or saved result: one source, or a volume's chunks in order. */
export interface Input {
  name: string;
  parts: Source[];
  /** Further tries for a download that fails. */
  retries?: number;
  /** The chunks of a live scan that is still under way. */
  partial?: boolean;
}

export function nameOf(source: Source | TrackSource): string | undefined {
  if (typeof source === 'string' || source instanceof URL) return String(source);
  return source instanceof File ? source.name : undefined;
}

/** Splits a list of addresses at white space, and gathers chunks into volumes by their names. */
export function listInputs(src: Source | Iterable<Source> | undefined): Input[] {
  const isList = typeof src === 'object' && src && Symbol.iterator in src && !ArrayBuffer.isView(src);
  const sources =
    typeof src === 'string' ? src.split(/\s+/) : isList ? [...(src as Iterable<Source>)] : [src as Source];
  const groups = groupBy(sources.filter(Boolean), (source) => chunkVolumeName(nameOf(source) ?? '') ?? source);
  return [...groups].map(([key, parts], i) => ({
    name: nameOf(key) ?? (groups.size > 1 ? `input ${i + 1}` : 'the data'),
    parts: parts.sort((a, b) => String(nameOf(a)).localeCompare(String(nameOf(b)))),
  }));
}

/** Browsers can keep a blob on disk, so a whole landfall can be held without being downloaded again. */
export async function toBlob(source: unknown, name: string, options: Parameters<typeof download>[1]): Promise<Blob> {
  if (typeof source === 'string' || source instanceof URL) return download(String(source), options);
  if (!(source instanceof Blob || source instanceof ArrayBuffer || ArrayBuffer.isView(source))) {
    throw new XvadError('wrong-format', `${name}: this is not an address, a file or bytes; check what was passed`);
  }
  const blob = source instanceof Blob ? source : new Blob([source as BlobPart]);
  if (blob.size <= LIMITS.inputBytes) return blob;
  throw new XvadError(
    'limit-exceeded',
    `${name}: it is over the limit of ${LIMITS.inputBytes / 2 ** 20} MB for one input`,
  );
}

/** The job's input for an object that is already decoded; nothing for an address, a file or bytes. */
export function fromMemory({ name, parts: [source] }: Input, site: string | undefined): Job['input'] | undefined {
  if (typeof source !== 'object') return undefined;
  if ('profiles' in source) return [new Blob([JSON.stringify(source)])];
  if ('sweeps' in source) return source;
  return 'data' in source ? fromLevel2Radar(source, { name, site, reflectivity: true }) : undefined;
}
