import type { Result } from '@xvad/core';
import { toCsv, toGeoJson, toKmz, type UnitOptions } from '@xvad/products';
import type { DownloadFormat } from './model.js';

const WRITERS = {
  GeoJSON: {
    type: 'application/geo+json',
    write: (result: Result, options: UnitOptions) => JSON.stringify(toGeoJson(result, options)),
  },
  KMZ: { type: 'application/vnd.google-earth.kmz', write: toKmz },
  CSV: { type: 'text/csv', write: toCsv },
};

/** A slow browser needs the address until it has started saving. */
const KEEP_URL_MS = 30_000;

export function saveAs(format: DownloadFormat, result: Result, method: string, options: UnitOptions): void {
  const { type, write } = WRITERS[format];
  const [{ site, time }] = result.profiles;
  const href = URL.createObjectURL(new Blob([write(result, options) as BlobPart], { type }));
  const download = `${site.id}_${time.replace(/[-:]/g, '')}_${method}.${format.toLowerCase()}`;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
