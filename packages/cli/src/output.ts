import { extname } from 'node:path';
import type { Result } from '@xvad/core';
import { checkRange } from '@xvad/core/internal';
import { type KmlOptions, toJson, toTable } from '@xvad/products';
import { type Arguments, type Flags, usageError } from './command.js';
import { checkWritable, writeAtomically, writeOutput } from './files.js';
import { readUnits } from './profile-flags.js';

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
  const exaggeration = args.number('exaggeration') ?? 1;
  checkRange('--exaggeration', exaggeration, 0.1, 100);
  if (withStyle && (format !== 'geojson' || !path || path === '-'))
    throw usageError('--qgis-style needs -o FILE.geojson');
  checkWritable(path);
  if (withStyle && path) checkWritable(withExtension(path, '.qml'));
  return { path, format, options: { units: readUnits(args), exaggeration }, withStyle };
}

export async function writeResult(result: Result, { path, format, options, withStyle }: Output): Promise<void> {
  if (format === 'table' || format === 'json')
    return writeOutput(path, format === 'json' ? toJson(result) : toTable(result, options));
  // The projection library is most of the program, so it loads only when it is needed.
  const { GIS_WRITERS, qgisStyle } = await import('./gis-writers.js');
  writeOutput(path, GIS_WRITERS[format](result, options));
  if (withStyle && path) writeAtomically(withExtension(path, '.qml'), qgisStyle());
}
