import { LIMITS, type Track, XvadError } from '@xvad/core';
import { decodeText, naming, parseJson } from '@xvad/core/internal';
import { asPlainBytes, hasText, isArchive, unwrap } from '@xvad/unpack';
import { type Draft, finishTracks } from './draft.js';
import { isAtcf, readAtcf } from './formats/atcf.js';
import { isHurdat2, readHurdat2 } from './formats/hurdat2.js';
import { readJsonTracks } from './formats/json.js';
import { isTable, missingColumns, readTable } from './formats/table.js';
import { PROBE_LINES, splitRows } from './rows.js';

const DELIMITED_FORMATS = [
  { recognizes: isHurdat2, read: readHurdat2 },
  { recognizes: isTable, read: readTable },
  { recognizes: isAtcf, read: readAtcf },
];
const SHAPEFILE_MAGIC = "\0\0'\n";
const CURE = 'use HURDAT2, an ATCF b-deck, IBTrACS, CurrentStorms.json, or CSV or GeoJSON points with times';

export interface TrackOptions {
  /** Quoted in errors. */
  name?: string;
  /** Called for what was left out, in any storm. Each track also has its own `warnings`. */
  onWarning?(message: string): void;
}

function readDelimited(text: string): Draft[] | undefined {
  const rows = splitRows(text);
  let probed = 0;
  let missing: string | undefined;
  for (const row of rows()) {
    const format = DELIMITED_FORMATS.find(({ recognizes }) => recognizes(row));
    if (format) return format.read(rows());
    if (++probed > PROBE_LINES) break;
    if (missingColumns(row).length === 1) missing ??= missingColumns(row)[0];
  }
  if (missing) throw new XvadError('wrong-format', `this table has no column named "${missing}"; rename that column`);
  return undefined;
}

function textOf(source: string | Uint8Array | ArrayBuffer): string {
  const { bytes, damaged } =
    typeof source === 'string' ? { bytes: source, damaged: false } : unwrap(asPlainBytes(source));
  if (bytes.length > LIMITS.inputBytes)
    throw new XvadError(
      'limit-exceeded',
      `it is over the limit of ${LIMITS.inputBytes / 2 ** 20} MB; keep only the seasons that you need`,
    );
  if (damaged) throw new XvadError('corrupt-input', 'the packed file is damaged or cut short; download it again');
  if (typeof bytes !== 'string' && (isArchive(bytes) || hasText(bytes, 0, SHAPEFILE_MAGIC)))
    throw new XvadError(
      'wrong-format',
      'this is a zip, a tar, a KMZ, a shapefile or a workbook; unpack it, or save the track as CSV or GeoJSON',
    );
  return decodeText(bytes);
}

/**
 * Reads HURDAT2, an ATCF b-deck, IBTrACS, `CurrentStorms.json`, or CSV or GeoJSON points with times, told apart by
 * content, gzipped or not. A row that cannot be read is left out, with a warning.
 */
export function readTracks(source: string | Uint8Array | ArrayBuffer, options?: { name?: string }): Track[];
/** The same, with a listener for what was left out. */
export function readTracks(source: string | Uint8Array | ArrayBuffer, options?: TrackOptions): Track[];
export function readTracks(source: string | Uint8Array | ArrayBuffer, { name, onWarning }: TrackOptions = {}): Track[] {
  try {
    const text = textOf(source);
    const first = /\S/.exec(text)?.[0];
    if (!first) throw new XvadError('empty-input', 'the track file is empty; download it again');
    const drafts = first === '{' ? readJsonTracks(parseJson(text)) : readDelimited(text);
    if (drafts) return finishTracks(drafts, onWarning);
    const cause = first === '<' ? 'this is a web page or XML, not a storm track' : 'this is not a storm track';
    throw new XvadError('wrong-format', `${cause}; ${CURE}`);
  } catch (error) {
    throw naming(name, error);
  }
}
