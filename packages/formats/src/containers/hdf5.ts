import { XvadError } from '@xvad/core';
import { tooLarge } from '@xvad/unpack';
import type { Dataset, File, Group } from 'h5wasm';
import { damaged } from '../format.js';
import { fewNames, type Node, rowsOfText, sizeLimit } from './node.js';

/** In the library's own memory, not on disk. Nothing waits while it is there, so one name serves. */
const PATH = '/input.h5';
/** The library unpacks a whole chunk to read any of it, and a chunk can be far larger than its variable. */
const MAX_SPARE_CHUNK_BYTES = 2 ** 26;
const FLOAT_CLASS = 1;

/** The library throws plain errors, and sometimes numbers. */
function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (error instanceof XvadError) throw error;
    if (/filter.*not registered|can't open directory/i.test(String((error as Error)?.message)))
      throw new XvadError('wrong-format', 'it is packed by an HDF5 filter that XVAD lacks; repack it with gzip');
    throw damaged('this HDF5 file is damaged or cut short');
  }
}

function asNumbers(value: unknown): ArrayLike<number> {
  if (value instanceof BigInt64Array || value instanceof BigUint64Array)
    return Float64Array.from(value as BigInt64Array, Number);
  if (Array.isArray(value) || !ArrayBuffer.isView(value)) return [value ?? []].flat().map(Number);
  return value as unknown as ArrayLike<number>;
}

function nodeOf(entity: Group | Dataset, charge: ReturnType<typeof sizeLimit>): Node {
  const [group, dataset] = 'keys' in entity ? [entity] : [undefined, entity];
  const shape = dataset && (dataset.shape ?? []);
  const valueBytes = dataset?.metadata.size ?? 0;
  const bytesIn = (sizes?: number[] | null): number =>
    (sizes ?? []).reduce((product, size) => product * size, valueBytes);
  const checkChunks = (): void => {
    if (bytesIn(dataset?.metadata.chunks) > bytesIn(shape) + MAX_SPARE_CHUNK_BYTES)
      throw tooLarge('a chunk in it unpacks to', MAX_SPARE_CHUNK_BYTES);
  };
  let attributes: Group['attrs'] | undefined;
  let names: string[] | undefined;
  // The readers look in the same groups again and again, and each is slow to open.
  const children = new Map<string, Node | undefined>();
  const open = (name: string): Node | undefined => {
    const found = node.names().includes(name) && group?.get(name);
    // Links that lead out of the file are not followed.
    return found && 'type' in found && ['Group', 'Dataset'].includes(found.type)
      ? nodeOf(found as Group | Dataset, charge)
      : undefined;
  };
  const node: Node = {
    shape,
    valueBytes,
    names: () => guarded(() => (names ??= fewNames(group?.keys() ?? []))),
    child(name) {
      if (!children.has(name))
        children.set(
          name,
          guarded(() => open(name)),
        );
      return children.get(name);
    },
    attribute: (name) =>
      guarded(() => {
        attributes ??= entity.attrs;
        return attributes[name]?.value;
      }),
    isFloat: (name) => node.attribute(name) !== undefined && attributes?.[name].metadata.type === FLOAT_CLASS,
    numbers: (start, end) =>
      guarded(() => {
        checkChunks();
        const whole = start === undefined || end === undefined;
        charge(whole ? (shape ?? []) : [end - start, ...(shape ?? []).slice(1)], valueBytes);
        return asNumbers(whole ? dataset?.value : dataset?.slice([[start, end]]));
      }),
    texts: () =>
      guarded(() => {
        checkChunks();
        charge(shape ?? [], valueBytes, true);
        const values = [dataset?.value ?? []].flat().map(String);
        return valueBytes === 1 ? rowsOfText(values, shape?.at(-1) ?? 1) : values;
      }),
  };
  return node;
}

export async function withHdf5<T>(bytes: Uint8Array, read: (root: Node) => T): Promise<T> {
  const h5wasm = await import('h5wasm');
  const module = await h5wasm.ready.catch(() => {
    throw new XvadError('io', "HDF5 needs WebAssembly; allow 'wasm-unsafe-eval' in the page’s security policy");
  });
  // Otherwise it prints its own stack of errors, and carries on.
  module.activate_throwing_error_handler();
  module.FS.writeFile(PATH, bytes);
  let file: File | undefined;
  try {
    file = guarded(() => new h5wasm.File(PATH, 'r'));
    return read(nodeOf(file, sizeLimit()));
  } finally {
    module.FS.unlink(PATH);
    guarded(() => file?.close());
  }
}
