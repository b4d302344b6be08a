import { courseTo, LIMITS, type Place, XvadError } from '@xvad/core';
import { type Axis, checkPlace, median, naming, parseDegrees, parseJson, wrap180 } from '@xvad/core/internal';
import { coordinate } from '../fields.js';
import { type FeatureRow, featureRows } from '../tables/features.js';
import { type PositionColumns, positionColumns, withUnits } from '../tables/position-columns.js';
import { PROBE_LINES, type Row, splitRows } from '../tables/rows.js';
import { readFirstSheet, type Sheet } from '../tables/sheets.js';
import { mostly } from '../tables/words.js';
import { nameColumn } from './name-column.js';

const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d+)?$/;
const CURE = 'give columns named latitude, longitude and name, or GeoJSON points';
const MAX_TOLD = 10;
const [STRAY_M, POLAR_DEG] = [5_000_000, 72];
/** Enough of a table's rows and columns to tell what they hold. */
const SAMPLE = { rows: 200, columns: 300 };

type Warn = (message: string) => void;

/** A row or a feature, not yet checked. */
interface Listed {
  where: string;
  name?: unknown;
  read(): Place[];
}

function toPlace(latitude: unknown, longitude: unknown, name: unknown, others: [string, unknown][]): Place {
  const place = checkPlace({
    attributes: others.length > 0 ? (Object.fromEntries(others) as Place['attributes']) : undefined,
    // The wider range lets `checkPlace` say when the two are swapped.
    latitude: coordinate('latitude', latitude, 'NS', 90, 360),
    longitude: coordinate('longitude', longitude, 'EW', 360),
    name: typeof name === 'string' || typeof name === 'number' ? String(name).replace(/\s+/g, ' ').trim() : undefined,
  });
  if (place.latitude === 0 && place.longitude === 0)
    throw new XvadError('corrupt-input', 'its position is 0, 0, which stands for none');
  return place;
}

function checkCount(count: number, limit: number = LIMITS.places): void {
  if (count > limit)
    throw new XvadError('limit-exceeded', `${count} places is over the limit of ${LIMITS.places}; split the file`);
}

function fromFeatures(features: FeatureRow[], warn: Warn): Listed[] {
  const sample = features
    .filter(({ points }) => points?.length)
    .slice(0, SAMPLE.rows)
    .map(({ properties }) => new Map(properties));
  const header = [...new Set(sample.flatMap((properties) => [...properties.keys()]))].slice(0, SAMPLE.columns);
  const asText = (value: unknown): string =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const { column, doubt } = nameColumn(
    header,
    sample.map((properties) => header.map((key) => asText(properties.get(key)))),
    [],
  );
  if (doubt) warn(doubt);
  return features.map(({ where, properties, points }) => {
    // Layers that were joined need not share their columns.
    const own = [header[column]?.toLowerCase(), 'name'].find((wanted) =>
      properties.some(([key]) => key.toLowerCase() === wanted),
    );
    const isName = ([key]: [string, unknown]): boolean => key.toLowerCase() === own;
    const [name, others] = [properties.find(isName)?.[1], properties.filter((entry) => !isName(entry))];
    const read = (): Place[] => {
      if (!points?.length)
        throw new XvadError('wrong-format', 'it is not a point; keep only points, or take centroids first');
      return points.map(([longitude, latitude]) => toPlace(latitude, longitude, name, others));
    };
    return { where, name, read };
  });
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

/** With no header, the position is the two columns side by side that have fractions, and the name the first with words. */
function guessColumns(rows: string[][]): { position: PositionColumns; name: number } {
  const columns = Array.from(
    { length: Math.min(Math.max(0, ...rows.map(({ length }) => length)), SAMPLE.columns) },
    (_, i) => i,
  );
  const isAngle = (i: number, axis: Axis): boolean =>
    mostly(rows, i, (cell) => Math.abs(parseDegrees(cell, axis)) <= 360);
  const isWhole = (i: number): boolean =>
    rows.every((cells) => !(parseDegrees(cells[i] ?? '', 'NS') % 1 || parseDegrees(cells[i] ?? '', 'EW') % 1));
  const wholeCount = (i: number): number => Number(isWhole(i)) + Number(isWhole(i + 1));
  const [first] = columns
    .filter((i) => isAngle(i, 'NS') && isAngle(i + 1, 'EW'))
    .sort((a, b) => wholeCount(a) - wholeCount(b));
  if (first === undefined) throw new XvadError('wrong-format', `this is not a list of places; ${CURE}`);
  const others = columns.filter((i) => i !== first && i !== first + 1);
  const numeric = others.filter((i) => mostly(rows, i, (cell) => /^\W*\d[^\p{L}]*$/u.test(cell)));
  const hasFractions = numeric.some((i) => mostly(rows, i, (cell) => /[.,]\d*[1-9]/.test(cell)));
  if (wholeCount(first) > 0 && (hasFractions || numeric.length > 1))
    throw new XvadError('wrong-format', `its columns could be degrees and minutes, or row numbers; ${CURE}`);
  const name = others.find((i) => mostly(rows, i, (cell) => /\p{L}/u.test(cell))) ?? others[0];
  return { position: { used: [first, first + 1], read: (cells) => [cells[first], cells[first + 1]] }, name };
}

function fromRows(text: string, warn: Warn): Listed[] {
  const rows: Row[] = [];
  // Notes and bad rows can pad a list, but not without end.
  for (const row of splitRows(text, true)()) checkCount(rows.push(row), 10 * LIMITS.places);
  const sampleFrom = (first: number): string[][] => rows.slice(first, first + SAMPLE.rows).map(({ cells }) => cells);
  const columnsUnder = ({ cells }: Row, i: number): PositionColumns | undefined =>
    cells.some((cell) => /^-?\d+[.,]\d+$/.test(cell))
      ? undefined
      : positionColumns(cells.slice(0, SAMPLE.columns), sampleFrom(i + 1));
  const at = rows.slice(0, PROBE_LINES).findIndex(columnsUnder);
  const united = rows[at] && withUnits(rows[at].cells, rows[at + 1]?.cells);
  if (united) rows.splice(at, 2, { ...rows[at], cells: united });
  const [header, body] = [rows[at]?.cells, sampleFrom(at + 1)];
  const stated = header && columnsUnder(rows[at], at);
  const named = stated && nameColumn(header, body, stated.used);
  const { position, name } = stated
    ? { position: stated, name: named?.column ?? -1 }
    : guessColumns(body.filter((cells) => cells.length > 1 && !cells[0].startsWith('#')));
  for (const doubt of [position.doubt, named?.doubt]) if (doubt) warn(doubt);
  const others = otherColumns(
    header?.slice(0, SAMPLE.columns) ?? [],
    rows.slice(at + 1).map(({ cells }) => cells),
    [...position.used, name],
  );
  return rows.slice(at + 1).flatMap(({ line, cells }) => {
    const [latitude, longitude] = position.read(cells);
    const isComment = cells[0].startsWith('#') && Number.isNaN(parseDegrees(latitude ?? '', 'NS'));
    if (isComment || (header && position.used.every((i) => cells[i] === header[i]))) return [];
    const read = (): Place[] => {
      if (cells.some((cell, i) => (i === 0 || i === name) && /^(grand |sub)?totals?:?$/i.test(cell)))
        throw new XvadError('corrupt-input', 'it is a total, and no place');
      if (header && cells.slice(header.length).some(Boolean))
        throw new XvadError(
          'corrupt-input',
          'it has more values than there are columns; put a name with a comma in quotes',
        );
      return [toPlace(latitude, longitude, cells[name], others(cells))];
    };
    return { where: `row ${line}`, name: cells[name], read };
  });
}

/** A lost minus sign, swapped columns or a row that has slipped by a cell each put a place an ocean away. */
function strayWarnings(places: readonly Place[]): string[] {
  const middle = {
    latitude: median(places.map(({ latitude }) => latitude)),
    longitude: median(places.map(({ longitude }) => wrap180(longitude))),
  };
  const isNear = (place: Place): boolean => courseTo(middle, place).distanceM < STRAY_M;
  const isClustered = 2 * places.filter(isNear).length > places.length;
  return places
    .filter((place) => Math.abs(place.latitude) > POLAR_DEG || (isClustered && !isNear(place)))
    .slice(0, MAX_TOLD)
    .map(
      ({ name = 'a place', latitude, longitude }) =>
        `${name} is at ${latitude}, ${longitude}, which is far off; check its signs, and that latitude comes first`,
    );
}

function fromText(text: string, warn: Warn): Place[] {
  if (!text.trim()) throw new XvadError('empty-input', `the file is empty; ${CURE}`);
  const isJson = text.trimStart().startsWith('{');
  const features = isJson ? featureRows(parseJson(text)) : undefined;
  if (isJson && !features) throw new XvadError('wrong-format', `this JSON has no features; ${CURE}`);
  checkCount(features?.length ?? 0, 10 * LIMITS.places);
  const faults: XvadError[] = [];
  const places = (features ? fromFeatures(features, warn) : fromRows(text, warn)).flatMap(({ where, name, read }) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof XvadError)) throw error;
      faults.push(
        naming(
          name && typeof name === 'string' ? `${where} (${name.replace(/\s+/g, ' ').slice(0, 40)})` : where,
          error,
        ) as XvadError,
      );
      return [];
    }
  });
  // Where some rows show that the two columns are swapped, the rest only seem to be right.
  const fatal =
    places.length === 0
      ? faults[0]
      : faults.length > places.length && faults.find(({ message }) => message.includes('swapped'));
  if (fatal) throw fatal;
  if (places.length === 0) throw new XvadError('empty-input', `it lists no places; ${CURE}`);
  checkCount(places.length);
  for (const { message } of faults.slice(0, MAX_TOLD)) warn(`left out ${message}`);
  const untold = faults.slice(MAX_TOLD).map(({ message }) => /^\w+ (\d+)/.exec(message)?.[1]);
  if (untold.length > 0) warn(`left out ${untold.length} more: ${untold.slice(0, 100).join(', ')}`);
  for (const warning of strayWarnings(places)) warn(warning);
  return places;
}

export interface PlaceOptions {
  /** Quoted in errors and warnings. */
  name?: string;
  /** Told of each row that was left out, and which column was taken where two could be meant. By default, the console is. */
  onWarning?(message: string): void;
}

export function placesIn(sheets: readonly Sheet[], { name, onWarning = console.warn }: PlaceOptions): Place[] {
  return readFirstSheet(sheets, (message) => onWarning(name ? `${name}: ${message}` : message), fromText);
}
