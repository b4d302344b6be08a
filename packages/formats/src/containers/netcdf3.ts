import { XvadError } from '@xvad/core';
import { viewOf } from '@xvad/unpack';
import type { NetCDFReader } from 'netcdfjs';
import { damaged } from '../format.js';
import { fewNames, type Node, rowsOfText, sizeLimit } from './node.js';

type Variable = NetCDFReader['variables'][number];
type Attributes = { name: string; type: string; value: unknown }[];

const TYPES = {
  byte: [Int8Array, 'getInt8'],
  char: [Uint8Array, 'getUint8'],
  short: [Int16Array, 'getInt16'],
  int: [Int32Array, 'getInt32'],
  float: [Float32Array, 'getFloat32'],
  double: [Float64Array, 'getFloat64'],
} as const;
/** The library makes a list as long as the file says, so a damaged count must not reach it. */
const MAX_HEADER_BYTES = 2 ** 22;

function broken(): XvadError {
  return damaged('this netCDF file is damaged or cut short');
}

/** The library reads bytes as unsigned, and the format has them signed. */
function attributeIn(attributes: unknown, name: string): unknown {
  const found = (attributes as Attributes).find((attribute) => attribute.name === name);
  return found?.type === 'byte' ? Int8Array.from(found.value as number[]) : found?.value;
}

/** The library would give a list of lists, with padding in it, so the values are read here. */
function variableNode(
  file: NetCDFReader,
  variable: Variable,
  view: DataView,
  charge: ReturnType<typeof sizeLimit>,
): Node {
  if (!Object.hasOwn(TYPES, variable.type)) throw broken();
  const [Values, getter] = TYPES[variable.type as keyof typeof TYPES];
  const valueBytes = Values.BYTES_PER_ELEMENT;
  const shape = variable.dimensions.map((id, i) =>
    variable.record && i === 0 ? file.recordDimension.length : file.dimensions[id]?.size,
  );
  const rowLength = shape.slice(1).reduce((product, size) => product * size, 1);
  const stepBytes = (variable.record && file.recordDimension.recordStep) || rowLength * valueBytes;
  const numbers = (start = 0, end = shape[0] ?? 1, isText = false): ArrayLike<number> => {
    if (!(variable.offset + (end - 1) * stepBytes + rowLength * valueBytes <= view.byteLength) || start > end)
      throw broken();
    charge([end - start, rowLength], valueBytes, isText);
    const values = new Values((end - start) * rowLength);
    for (let row = start, i = 0; i < values.length; row++) {
      for (let column = 0, at = variable.offset + row * stepBytes; column < rowLength; column++, at += valueBytes)
        values[i++] = view[getter](at);
    }
    return values;
  };
  return {
    shape,
    valueBytes,
    names: () => [],
    child: () => undefined,
    attribute: (name) => attributeIn(variable.attributes, name),
    isFloat: (name) =>
      (variable.attributes as Attributes).some((each) => each.name === name && /^[fd]/.test(each.type)),
    numbers,
    texts: () =>
      rowsOfText(
        Array.from(numbers(0, undefined, true), (code) => String.fromCharCode(code)),
        shape.at(-1) ?? 1,
      ),
  };
}

export async function openNetcdf3(bytes: Uint8Array): Promise<Node> {
  if (bytes[3] === 5)
    throw new XvadError('wrong-format', 'this is 64-bit netCDF (CDF-5); convert it with "nccopy -k nc4"');
  const { NetCDFReader } = await import('netcdfjs');
  let file: NetCDFReader;
  try {
    file = new NetCDFReader(new Uint8Array(bytes.subarray(0, MAX_HEADER_BYTES)));
  } catch {
    throw broken();
  }
  const charge = sizeLimit();
  const names = fewNames((file.variables ?? []).map(({ name }) => name));
  return {
    names: () => names,
    child(name) {
      const variable = file.variables?.find((each) => each.name === name);
      return variable && variableNode(file, variable, viewOf(bytes), charge);
    },
    attribute: (name) => attributeIn(file.globalAttributes, name),
    isFloat: () => false,
    numbers: () => [],
    texts: () => [],
  };
}
