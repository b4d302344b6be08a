import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { XvadError } from '@xvad/core';
import { groupBy } from '@xvad/core/internal';
import { chunkVolumeName } from '@xvad/level2/internal';
import { fileError, STANDARD_STREAM } from './files.js';

/** One volume or saved result: a file, or a volume's chunks in order. */
export interface Input {
  name: string;
  paths: string[];
}

/** What people keep beside their volumes. */
const NOT_A_VOLUME =
  /(_MDM(\.\w+)?|\.(txt|md|dat|csv|json|geojson|kml|kmz|qml|svg|png|jpg|pdf|html|xml|log|ini|db|tar|zip))$/i;

function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]));
}

function expand(path: string): string[] {
  try {
    // A path that is missing fails when it is read, so that the other inputs are still used.
    if (path === STANDARD_STREAM || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
    const files = filesUnder(path);
    const volumes = files.filter((file) => !NOT_A_VOLUME.test(file));
    const usable = volumes.length > 0 ? volumes : files.filter((file) => /\.json$/i.test(file));
    if (usable.length === 0)
      throw new XvadError('empty-input', `${path}: the folder holds no radar files; check the path`);
    return usable;
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Opens folders, and gathers real-time chunks into volumes by the time in their names. */
export function findInputs(paths: readonly string[]): Input[] {
  const groups = groupBy(new Set(paths.flatMap(expand)), (file) => chunkVolumeName(file) ?? file);
  return [...groups].map(([name, files]) => ({
    name: name === STANDARD_STREAM ? 'standard input' : name,
    paths: files.sort(),
  }));
}
