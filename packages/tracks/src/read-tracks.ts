import { LIMITS, type Track, type TrackPoint, XvadError } from '@xvad/core';
import { decodeText, naming, parseJson, tidy } from '@xvad/core/internal';
import { isAtcf, readAtcf } from './formats/atcf.js';
import { isHurdat2, readHurdat2 } from './formats/hurdat2.js';
import { isIbtracs, readIbtracs } from './formats/ibtracs.js';
import { readJsonTracks } from './formats/json.js';
import { PROBE_LINES, splitRows } from './rows.js';

const DELIMITED_FORMATS = [
  { recognizes: isHurdat2, read: readHurdat2 },
  { recognizes: isIbtracs, read: readIbtracs },
  { recognizes: isAtcf, read: readAtcf },
];

function readDelimited(text: string): Track[] | undefined {
  const rows = splitRows(text);
  let probed = 0;
  for (const row of rows()) {
    const format = DELIMITED_FORMATS.find(({ recognizes }) => recognizes(row));
    if (format || ++probed > PROBE_LINES) return format?.read(rows());
  }
  return undefined;
}

/** One point for each time, in order. */
function ordered(track: Track): Track {
  const points = new Map<string, TrackPoint>();
  for (const point of track.points) points.set(point.time, { ...points.get(point.time), ...point });
  return tidy({ ...track, points: [...points.values()].sort((a, b) => (a.time < b.time ? -1 : 1)) });
}

/**
 * Reads HURDAT2, an ATCF b-deck, IBTrACS CSV, `CurrentStorms.json` or GeoJSON points with times, told apart by content.
 * `name` is quoted in errors.
 */
export function readTracks(source: string | Uint8Array | ArrayBuffer, { name }: { name?: string } = {}): Track[] {
  try {
    if ((typeof source === 'string' ? source.length : source.byteLength) > LIMITS.inputBytes) {
      throw new XvadError(
        'limit-exceeded',
        `it is over the limit of ${LIMITS.inputBytes / 2 ** 20} MB; keep only the seasons that you need`,
      );
    }
    const text = decodeText(source);
    const first = /\S/.exec(text)?.[0];
    if (!first) throw new XvadError('empty-input', 'the track file is empty; download it again');
    const tracks = first === '{' ? readJsonTracks(parseJson(text)) : readDelimited(text);
    if (tracks) return tracks.filter(({ points }) => points.length > 0).map(ordered);
    const cause = first === '<' ? 'this is a web page or XML, not a storm track' : 'this is not a storm track';
    throw new XvadError(
      'wrong-format',
      `${cause}; use HURDAT2, an ATCF b-deck, IBTrACS CSV, CurrentStorms.json or GeoJSON points`,
    );
  } catch (error) {
    throw naming(name, error);
  }
}
