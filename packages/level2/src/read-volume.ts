import { LIMITS, type Volume, XvadError } from '@xvad/core';
import { naming } from '@xvad/core/internal';
import { assembleVolume, type VolumeOptions } from './assemble.js';
import type { RecordContent } from './batches.js';
import { textAt } from './bytes.js';
import { decodeRecord } from './decode-record.js';
import { type Container, openContainer } from './records.js';
import { tooLarge } from './unpack/byte-sink.js';

type Bytes = Uint8Array | ArrayBuffer;

function notLevel2(file: Uint8Array): XvadError {
  const start = textAt(file, 0, 512).replace(/^\xef\xbb\xbf/, '');
  if (/^\s*</.test(start)) {
    return new XvadError(
      'wrong-format',
      'this is a web page or an error message, not radar data; check the address and download it again',
    );
  }
  if (/^\W*(\d{3}\s+)?(SDUS|NXUS)\d\d/.test(start)) {
    return new XvadError('wrong-format', 'this is a Level III product; use the Level II volume for the same time');
  }
  if (start.startsWith('PK') || start.startsWith('ustar', 257)) {
    return new XvadError('wrong-format', 'this is a zip or tar archive; unpack it and use the volumes inside');
  }
  return new XvadError(
    'wrong-format',
    'this is not a NEXRAD Level II file; use a volume such as KCRP20170826_044114_V06',
  );
}

function decodeAll(containers: Container[], options: VolumeOptions): RecordContent[] {
  let unpackedBytes = 0;
  return containers
    .flatMap(({ records }) => records)
    .map((record) => {
      const content = decodeRecord(record, options.reflectivity ?? false);
      unpackedBytes += content.unpackedBytes;
      if (unpackedBytes > LIMITS.unpackedBytes) throw tooLarge('it unpacks to', LIMITS.unpackedBytes);
      return content;
    });
}

/**
 * Reads a Level II volume of any age or wrapping. `source` is one file, or one volume's real-time chunks in order.
 * A damaged file gives what it can, with a warning.
 */
export async function readVolume(source: Bytes | readonly Bytes[], options: VolumeOptions = {}): Promise<Volume> {
  try {
    const files = [source].flat().map((part) => (part instanceof Uint8Array ? part : new Uint8Array(part)));
    if (files.every((file) => file.length === 0))
      throw new XvadError('empty-input', 'the file is empty; download it again');
    const containers = files.map(openContainer);
    const header = containers.find((container) => container.header)?.header;
    const damaged = containers.some((container) => container.damaged);
    const contents = decodeAll(containers, options);
    if (!header && !damaged && contents.every((content) => content.radialCount === 0)) throw notLevel2(files[0]);
    return assembleVolume(contents, header, damaged, options);
  } catch (error) {
    throw naming(options.name, error);
  }
}
