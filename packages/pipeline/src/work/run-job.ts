import { readResult, type Volume } from '@xvad/core';
import { analyzeVolume, isJson, naming } from '@xvad/core/internal';
import { type Helper, isWholeVolume, notLevel2, readNeeded } from '@xvad/level2/internal';
import {
  bytesOf,
  gunzipSingle,
  holdsSecondFile,
  isArchive,
  isGzip,
  MAX_WRAPPERS,
  type Unpacked,
  unwrap,
} from '@xvad/unpack';
import { SIGNATURES } from './formats.js';
import type { Answer, Job, PictureKind } from './job.js';

/** What the thread that runs a job lends it. */
export interface Tools {
  helpers?: readonly Helper[];
  depict?(volume: Volume, kind: PictureKind): unknown;
}

/** A file without its wrappings, or the word that it holds several. */
function openFile(file: Uint8Array): Unpacked | Extract<Answer, { several: true }> {
  let plain: Uint8Array | undefined = file;
  for (let depth = 0; plain && isGzip(plain, 0); depth++)
    plain = depth < MAX_WRAPPERS ? gunzipSingle(plain) : undefined;
  if (!plain) return { several: true };
  const { bytes, damaged } = unwrap(plain);
  const several = !isWholeVolume(bytes) && (isArchive(bytes) || holdsSecondFile(bytes, SIGNATURES));
  return several ? { several, unwrapped: bytes === plain ? undefined : bytes, damaged } : { bytes, damaged };
}

/** A web page in place of a volume is a download that failed, which must not pass unsaid. */
function isPlainText(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 4096));
  return /^\s*[^<\s]/.test(head) && !/[^\P{Cc}\s]|^(AR2V|ARCHIVE2)/u.test(head);
}

function finish(volume: Volume, { request }: Job, { depict }: Tools): Answer {
  const picture = request.picture && depict?.(volume, request.picture);
  return { outcome: { ...analyzeVolume(volume, request), picture, volume: request.wholeVolume ? volume : undefined } };
}

function readLevel2(files: Unpacked[], { name, request, partial }: Job, { helpers }: Tools): Promise<Volume> {
  const { site, picture, wholeVolume } = request;
  return readNeeded(
    files.map(({ bytes }) => bytes),
    { name, site, partial, reflectivity: picture === 'reflectivity', damaged: files.some(({ damaged }) => damaged) },
    wholeVolume ? undefined : { ...request, lowestVelocity: picture === 'velocity' },
    helpers,
  );
}

async function work(job: Job, tools: Tools): Promise<Answer> {
  if (job.volume) return finish(job.volume, job, tools);
  const files: Unpacked[] = [];
  for (const { content, damaged } of job.files) {
    const bytes = await bytesOf(content);
    const opened = job.files.length === 1 ? openFile(bytes) : unwrap(bytes);
    if ('several' in opened) return opened;
    files.push({ bytes: opened.bytes, damaged: opened.damaged || Boolean(damaged) });
  }
  const [{ bytes }] = files;
  if (isJson(bytes)) return { outcome: { ...readResult(bytes), saved: true } };
  if (isPlainText(bytes)) return { litter: notLevel2(bytes).message };
  return finish(await readLevel2(files, job, tools), job, tools);
}

/** All the work for one volume, on whichever thread calls it. */
export async function runJob(job: Job, tools: Tools = {}): Promise<Answer> {
  try {
    return await work(job, tools);
  } catch (error) {
    throw naming(job.name, error);
  }
}
