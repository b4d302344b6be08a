import { LIMITS, XvadError } from '@xvad/core';
import { tooLarge } from '@xvad/unpack';

/** A group or a variable of an HDF5 or netCDF file. */
export interface Node {
  /** A variable's dimensions. A group has none. */
  shape?: number[];
  /** Bytes in one of a variable's values. */
  valueBytes?: number;
  names(): string[];
  child(name: string): Node | undefined;
  attribute(name: string): unknown;
  /** Whether a variable's attribute is stored as a floating-point number. */
  isFloat(name: string): boolean;
  /** A variable's numbers, flattened; if given, only from `start` up to `end` of its first dimension. */
  numbers(start?: number, end?: number): ArrayLike<number>;
  /** A variable's text: one for each row of characters. */
  texts(): string[];
}

/** A value can be a scalar or an array of one. */
function scalar(value: unknown): unknown {
  return typeof value === 'object' && value && 'length' in value ? (value as ArrayLike<unknown>)[0] : value;
}

export function numberOf(node: Node | undefined, name: string): number | undefined {
  const value = scalar(node?.attribute(name));
  return value === undefined || value === null || value === '' ? undefined : Number(value);
}

/** Every number of an attribute, which can be one or a list. */
export function numbersOf(node: Node | undefined, name: string): number[] {
  const value = node?.attribute(name) ?? [];
  return Array.from(typeof value === 'object' ? (value as ArrayLike<unknown>) : [value], Number);
}

export function isTrue(node: Node | undefined, name: string): boolean {
  return /^(true|1)$/i.test(textOf(node, name) ?? '');
}

export function textOf(node: Node | undefined, name: string): string | undefined {
  return (
    String(scalar(node?.attribute(name)) ?? '')
      .split('\0')[0]
      .trim() || undefined
  );
}

/** Characters come one at a time, in rows as long as the last dimension. */
export function rowsOfText(characters: ArrayLike<string>, rowLength: number): string[] {
  const all = Array.from(characters, (character) => character || '\0').join('');
  return Array.from({ length: rowLength > 0 ? Math.ceil(all.length / rowLength) : 0 }, (_, row) =>
    all
      .slice(row * rowLength, (row + 1) * rowLength)
      .split('\0')[0]
      .trim(),
  );
}

const MAX_TEXT_BYTES = 2 ** 20;
const MAX_NAMES = 2 * LIMITS.sweeps;

/** Each group and variable is slow to open, however small. */
export function fewNames(names: string[]): string[] {
  if (names.length <= MAX_NAMES) return names;
  throw new XvadError('limit-exceeded', `it has over ${MAX_NAMES} sweeps or variables, which no radar volume needs`);
}

/** Counts what is read from one file, before it is unpacked. */
export function sizeLimit(): (shape: readonly number[], valueBytes: number, isText?: boolean) => void {
  let total = 0;
  return (shape, valueBytes, isText) => {
    const bytes = shape.reduce((product, size) => product * size, valueBytes);
    total += bytes;
    if (isText && !(bytes <= MAX_TEXT_BYTES)) throw tooLarge('a text in it is', MAX_TEXT_BYTES);
    if (!(total <= LIMITS.unpackedBytes)) throw tooLarge('it unpacks to', LIMITS.unpackedBytes);
  };
}
