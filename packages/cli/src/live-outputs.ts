import { basename, extname, join } from 'node:path';
import type { Result } from '@xvad/core';
import { networkLink } from '@xvad/products/internal';
import type { Arguments } from './command.js';
import { isFolder, makeFolder, writeAtomically } from './files.js';
import { type Output, readOutput, withExtension, writeResult } from './output.js';

const FOLDER_FORMATS = ['json', 'geojson', 'kmz', 'csv'];

/** What `-o` asks `watch` to keep current: one file, or a folder with one of each kind. */
export function readLiveOutputs(args: Arguments, site: string): Output[] {
  const path = args.text('output');
  if (!path || path === '-' || !(isFolder(path) || (extname(path) === '' && !args.has('format'))))
    return [readOutput(args)];
  makeFolder(path);
  return FOLDER_FORMATS.map((format) =>
    readOutput(args, join(path, `${site}.${format}`), format === 'geojson' && args.has('qgis-style')),
  );
}

/** Beside each KML or KMZ, a link that makes Google Earth read it again by itself. */
export function writeLinks(outputs: readonly Output[], site: string, refreshS: number): void {
  for (const { path, format } of outputs) {
    if (!path || path === '-' || !format.startsWith('km')) continue;
    writeAtomically(
      withExtension(path, '.link.kml'),
      networkLink(`Live winds aloft: ${site}`, basename(path), refreshS),
    );
  }
}

/** Files get every volume that is kept. A stream gets only the newest, since it has had the others. */
export async function writeLive(result: Result, outputs: readonly Output[]): Promise<void> {
  const newest = result.profiles.filter(({ time }) => time === result.profiles.at(-1)?.time);
  for (const output of outputs)
    await writeResult(output.path && output.path !== '-' ? result : { ...result, profiles: newest }, output);
}
