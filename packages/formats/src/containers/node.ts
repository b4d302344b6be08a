import { LIMITS } from '@xvad/core';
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
