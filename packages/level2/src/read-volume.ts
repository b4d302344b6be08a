import { LIMITS, type ProfileOptions, type Volume, XvadError } from '@xvad/core';
import { mayHoldCore, naming, rangeNeededM } from '@xvad/core/internal';
import { asPlainBytes, textAt, tooLarge } from '@xvad/unpack';
import { assembleVolume, hasHole, type VolumeOptions } from './assemble.js';
import { type Helper, RecordSet } from './record-set.js';
import { type Container, openContainer, type StoredRecord } from './records.js';
import { decodeNeeded, type Need } from './skip-records.js';

type Bytes = Uint8Array | ArrayBuffer;

export function notLevel2(file: Uint8Array, expected = 'a NEXRAD Level II file'): XvadError {
  const start = textAt(file, 0, 512).replace(/^\xef\xbb\xbf/, '');
  if (/^\s*</.test(start)) {
    return new XvadError(
      'wrong-format',
      'this is a web page or an error message, not radar data; check the address and download it again',
    );
  }
  if (/^\W*(\d{3}\s+)?(SDUS|NXUS)\d\d/.test(start)) {
    return new XvadError('wrong-format', 'this is a Level III product; read it with readVolumes');
  }
  if (start.startsWith('PK') || start.startsWith('ustar', 257)) {
    return new XvadError(
      'wrong-format',
      'this is a zip or tar archive, not one volume; unpack it, and use the files inside',
    );
  }
  if (/^(\xfd7zXZ|7z\xbc\xaf|Rar!|\(\xb5\/\xfd)/.test(start))
    return new XvadError('wrong-format', 'this is packed with xz, 7-Zip, RAR or zstd; unpack it first');
  if (/^[\w ]+,[\w ]+,/.test(start)) {
    return new XvadError('wrong-format', `this is not ${expected}; if it is a storm track, give it as the track`);
  }
  return new XvadError('wrong-format', `this is not ${expected}; use a volume such as KCRP20170826_044114_V06`);
}

export interface ReadOptions extends VolumeOptions {
  /** Unpack only the cuts and gates that `windProfile` needs with these options, which takes about half the time or less. */
  onlyFor?: ProfileOptions;
}

function openAll(files: Uint8Array[]): Container[] {
  if (files.every((file) => file.length === 0))
    throw new XvadError('empty-input', 'the file is empty; download it again');
  let byteCount = 0;
  return files.map((file) => {
    const container = openContainer(file);
    byteCount += container.byteCount;
    if (byteCount > LIMITS.unpackedBytes) throw tooLarge('it unpacks to', LIMITS.unpackedBytes);
    return container;
  });
}

/** `readVolume` for a whole request, with other threads to share the records. Without `need`, reads every cut. */
export async function readNeeded(
  source: readonly Bytes[] | Container<StoredRecord>,
  options: VolumeOptions & { damaged?: boolean; expected?: string },
  need?: Need,
  helpers: readonly Helper[] = [],
): Promise<Volume> {
  try {
    const files = 'records' in source ? [] : source.map(asPlainBytes);
    const containers: Container<Uint8Array | StoredRecord>[] = 'records' in source ? [source] : openAll(files);
    const header = containers.find((container) => container.header)?.header;
    const damaged = options.damaged || containers.some((container) => container.damaged);
    const keep = {
      reflectivity: options.reflectivity,
      maxRangeM: need && !need.lowestVelocity ? rangeNeededM(need) : undefined,
    };
    const set = new RecordSet(
      containers.flatMap(({ records }) => records),
      keep,
      helpers,
    );
    if (need && header && !damaged) {
      const readFor = async (wanted: Need): Promise<Volume | undefined> => {
        const needed = await decodeNeeded(set, header, { ...wanted, firstCut: options.reflectivity }, options.partial);
        return needed && assembleVolume(needed, { header, damaged }, options);
      };
      const first = await readFor(need);
      // The guard fits a near storm with every cut.
      const volume =
        first && !need.findCenter && mayHoldCore(first) ? await readFor({ ...need, findCenter: true }) : first;
      if (volume) return volume;
    }

    await set.decode();
    const { contents } = set;
    if (!header && !damaged && contents.every((content) => content.radialCount === 0))
      throw notLevel2(files[0], options.expected);
    return assembleVolume(contents, { header, damaged: damaged || hasHole(contents) }, options);
  } catch (error) {
    throw naming(options.name, error);
  }
}

/**
 * Reads a Level II volume of any age or wrapping. `source` is one file, or one volume's real-time chunks in order.
 * A damaged file gives what it can, with a warning.
 */
export function readVolume(source: Bytes | readonly Bytes[], options: ReadOptions = {}): Promise<Volume> {
  const { onlyFor } = options;
  return readNeeded([source].flat(), options, onlyFor && { methods: [onlyFor.method ?? 'xvad'], options: onlyFor });
}
