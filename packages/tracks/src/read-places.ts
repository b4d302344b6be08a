import { LIMITS, type Place, XvadError } from '@xvad/core';
import { checkPlace, decodeText, naming, parseJson } from '@xvad/core/internal';
import { dsvFormat } from 'd3-dsv';
import { coordinate } from './fields.js';
import { member } from './formats/json.js';
import { at, delimiterOf, PROBE_LINES } from './rows.js';

const COLUMNS = {
  latitude: /^(lat|latitude|y)(deg|degrees|dd|n|north)?$/,
  longitude: /^(lon|long|lng|longitude|x)(deg|degrees|dd|e|east)?$/,
};
const NAMES = ['name', 'place_name', 'place', 'label', 'title', 'town', 'city', 'site', 'location', 'facility', 'id'];
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
const CURE = 'give columns named latitude, longitude and name, or GeoJSON points';

function toPlace(latitude: unknown, longitude: unknown, name: unknown, others: [string, unknown][] = []): Place {
  return checkPlace({
    attributes: others.length > 0 ? (Object.fromEntries(others) as Place['attributes']) : undefined,
    // The wider range lets `checkPlace` say when the two are swapped.
    latitude: coordinate('latitude', latitude, 'NS', 90, 360),
    longitude: coordinate('longitude', longitude, 'EW', 360),
    name: typeof name === 'string' || typeof name === 'number' ? String(name).replace(/\s+/g, ' ').trim() : undefined,
  });
}

function fromFeatures(json: unknown): Place[] {
  const features = member(json, 'features') ?? [member(json, 'coordinates') ? { geometry: json } : json];
  if (!Array.isArray(features)) throw new XvadError('wrong-format', `this JSON has no features; ${CURE}`);
  return features.flatMap((feature, i) =>
    at(`feature ${i + 1}`, () => {
      const geometry = member(feature, 'geometry');
      const type = String(member(geometry, 'type')).trim().toLowerCase();
      const coordinates = member(geometry, 'coordinates');
      const points = type === 'point' ? [coordinates] : type === 'multipoint' ? coordinates : undefined;
      if (!Array.isArray(points) || !points.every(Array.isArray))
        throw new XvadError('wrong-format', 'it is not a point; keep only points, or take centroids first');
      const properties = member(feature, 'properties');
      const name = member(properties, ...NAMES);
      const others = Object.entries(typeof properties === 'object' && properties ? properties : {}).filter(
        ([key, value]) => !(value === name && NAMES.includes(key.toLowerCase())),
      );
      return points.map(([longitude, latitude]) => toPlace(latitude, longitude, name, others));
    }),
  );
}

/** Gives a row's values in the columns that are not `used`. A column is of numbers only if none would change, as a ZIP code would. */
function otherColumns(heads: string[], rows: string[][], used: number[]): (cells: string[]) => [string, unknown][] {
  const columns = heads.flatMap((head, i) => {
    const isNumeric = rows.every((cells) => !cells[i] || cells[i] === head || PLAIN_NUMBER.test(cells[i]));
    const name = head && heads.indexOf(head) === i ? head : `${head || 'column'}_${i + 1}`;
    return used.includes(i) ? [] : { i, name, isNumeric };
  });
  return (cells) =>
    columns
      .filter(({ i }) => cells[i])
      .map(({ i, name, isNumeric }) => [name, isNumeric ? Number(cells[i]) : cells[i]]);
}

function fromRows(text: string): Place[] {
  const rows = dsvFormat(delimiterOf(text.split(/[\r\n]/, 4 * PROBE_LINES)))
    .parseRows(text.replaceAll('\x1a', ''))
    .map((cells) => cells.map((cell) => cell.trim().replace(/^"(.*)"$/s, '$1')));
  const columnsOf = (cells: string[]): number[] => {
    const words = cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
    const named = NAMES.map((name) => words.indexOf(name.replace('_', ''))).find((index) => index >= 0);
    const [latitude, longitude] = [COLUMNS.latitude, COLUMNS.longitude].map((pattern) =>
      words.findIndex((word) => pattern.test(word)),
    );
    return [latitude, longitude, named ?? words.findIndex((word) => word.includes('name'))];
  };
  const isHeader = (cells: string[]): boolean => columnsOf(cells).every((index, i) => index >= 0 || i === 2);
  const header = rows.slice(0, PROBE_LINES).findIndex(isHeader);
  const filled = rows.find((cells) => cells.some(Boolean) && !cells[0].startsWith('#')) ?? [];
  const isNumber = (cell = ''): boolean => /^[+\u2212-]?\d[\d.,]*°?\s*[NSEW]?$/i.test(cell);
  if (header < 0 && !isNumber(filled[1])) throw new XvadError('wrong-format', `this is not a list of places; ${CURE}`);
  const [latitude, longitude, name] =
    header >= 0 ? columnsOf(rows[header]) : isNumber(filled[0]) ? [0, 1, 2] : [1, 2, 0];
  const width = rows[header]?.length ?? Infinity;
  const others = otherColumns(rows[header] ?? [], rows.slice(header + 1), [latitude, longitude, name]);
  return rows.flatMap((cells, i) => {
    const isComment = cells[0].startsWith('#') && !isNumber(cells[latitude]);
    // Cells of Y and X in other columns make no header.
    const isRepeat = isHeader(cells) && !isNumber(cells[latitude]);
    if (i <= header || !cells.some(Boolean) || isComment || isRepeat) return [];
    return at(`row ${i + 1}`, () => {
      if (cells.slice(width).some(Boolean))
        throw new XvadError(
          'corrupt-input',
          'it has more values than there are columns; put a name with a comma in quotes',
        );
      return toPlace(cells[latitude], cells[longitude], cells[name], others(cells));
    });
  });
}

/** Reads places from GeoJSON points, or from CSV with a latitude, a longitude and a name. `name` is quoted in errors. */
export function readPlaces(source: string | Uint8Array | ArrayBuffer, { name }: { name?: string } = {}): Place[] {
  try {
    const text = decodeText(source);
    if (!text.trim()) throw new XvadError('empty-input', `the file is empty; ${CURE}`);
    const places = text.trimStart().startsWith('{') ? fromFeatures(parseJson(text)) : fromRows(text);
    if (places.length === 0) throw new XvadError('empty-input', `it lists no places; ${CURE}`);
    if (places.length > LIMITS.places)
      throw new XvadError(
        'limit-exceeded',
        `${places.length} places is over the limit of ${LIMITS.places}; split the file`,
      );
    return places;
  } catch (error) {
    throw naming(name, error);
  }
}
