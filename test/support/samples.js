import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.js';

export const SHARED = join(ROOT, '../shared');
export const sample = (name) => join(SHARED, 'data', name);
export const HARVEY = sample('level2/KCRP20170826_044114.bin');
export const HARVEY_TRACK = sample('tracks/bal092017.dat');
export const BENCHMARK_VOLUME = sample('level2/KLOT20210625_075154_V06');
export const CHUNKS = sample('chunks/KLOT_20260328_201457');

/** What independent readers get from each volume, by its path under the sample data. */
export const REFERENCE = existsSync(SHARED)
  ? JSON.parse(readFileSync(join(SHARED, 'reference/level2.json'), 'utf8'))
  : {};

/** A file's bytes, or a folder's chunks. */
export function bytesOf(path) {
  return statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .map((name) => readFileSync(join(path, name)))
    : readFileSync(path);
}

/** The law of cosines, apart from the product's own vector code. */
export function vectorDifference(a, b) {
  const cos = Math.cos(((a.directionDeg - b.directionDeg) * Math.PI) / 180);
  return Math.sqrt(Math.max(a.speedMs ** 2 + b.speedMs ** 2 - 2 * a.speedMs * b.speedMs * cos, 0));
}

export function middle(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export const KT = 0.514444;

/** The same for Level III, CfRadial and ODIM. */
export const FORMAT_REFERENCE = existsSync(SHARED)
  ? JSON.parse(readFileSync(join(SHARED, 'reference/formats.json'), 'utf8'))
  : {};
export const TAUKTAE = sample('cfradial/tauktae-goa-20210516-0241.nc');

/** A file, or the files of a folder, as sources for the pipeline. */
export function sourcesOf(path) {
  const paths = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
  return paths.map((name) => ({ name, bytes: readFileSync(name) }));
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
