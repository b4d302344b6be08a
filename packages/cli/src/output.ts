import { extname } from 'node:path';
import { LIMITS, type Result } from '@xvad/core';
import { type KmlOptions, toTable } from '@xvad/products';
import { type Arguments, type Flags, usageError } from './command.js';
import { checkWritable, refuseTerminal, streamOutput, writeAtomically, writeOutput } from './files.js';
import { readUnits } from './profile-flags.js';
import { warn } from './report.js';

const FORMATS = ['table', 'json', 'geojson', 'kml', 'kmz', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

export const OUTPUT_FLAGS: Flags = {
  output: { value: 'FILE', short: 'o', help: 'write here; the extension sets the format' },
  format: { value: 'FORMAT', help: `${FORMATS.join(', ')} (default table)` },
  points: { help: 'json: keep each ring’s points, for "xvad plot ring"' },
  'qgis-style': { help: 'geojson: also write a .qml style, which QGIS finds by itself' },
  exaggeration: { value: 'N', help: 'kml, kmz: multiply altitudes (default 1)' },
};

export interface Output {
  path?: string;
  format: Format;
  options: KmlOptions;
  withStyle: boolean;
}

export function withExtension(path: string, extension: string): string {
  return `${path.slice(0, path.length - extname(path).length)}${extension}`;
}

function formatOfPath(path = ''): Format {
  const extension = extname(path).slice(1).toLowerCase();
  const format = extension === '' || extension === 'txt' ? 'table' : FORMATS.find((name) => name === extension);
  if (!format)
    throw usageError(`the extension of ${path} names no format; use .${FORMATS.slice(1).join(', .')} or --format`);
  return format;
}

export function readOutput(args: Arguments, path = args.text('output'), withStyle = args.has('qgis-style')): Output {
  const format = (path === args.text('output') && args.choice('format', FORMATS)) || formatOfPath(path);
  const exaggeration = args.number('exaggeration', 0.1, 100) ?? 1;
  if (withStyle && (format !== 'geojson' || !path || path === '-'))
    throw usageError('--qgis-style needs -o FILE.geojson');
  checkWritable(path);
  if (withStyle && path) checkWritable(withExtension(path, '.qml'));
  return { path, format, options: { units: readUnits(args), exaggeration }, withStyle };
}

export async function writeResult(result: Result, { path, format, options, withStyle }: Output): Promise<void> {
  const onWarning = (message: string): void => warn(`${path ?? 'the output'}: ${message}`);
  if (format === 'table') return writeOutput(path, toTable(result, options));
  // Most runs print a table, and need not load the other writers.
  const { qgisStyle, streamProduct } = await import('./file-writers.js');
  if (format === 'kmz') refuseTerminal(path);
  const size = await streamOutput(path, streamProduct(result, format, { ...options, onWarning }));
  if (format === 'json' && size > LIMITS.resultBytes)
    onWarning(`XVAD opens results of up to ${LIMITS.resultBytes / 2 ** 20} MB, and this is larger; save it in parts`);
  if (withStyle && path) writeAtomically(withExtension(path, '.qml'), qgisStyle());
}
