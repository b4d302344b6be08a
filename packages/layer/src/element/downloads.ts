import type { Result } from '@xvad/core';
import { toCsv, toGeoJson, toKmz, type UnitOptions } from '@xvad/products';

export const DOWNLOADS = {
  GeoJSON: {
    type: 'application/geo+json',
    write: (result: Result, options: UnitOptions) => JSON.stringify(toGeoJson(result, options)),
  },
  KMZ: { type: 'application/vnd.google-earth.kmz', write: toKmz },
  CSV: { type: 'text/csv', write: toCsv },
};
export type DownloadFormat = keyof typeof DOWNLOADS;

/** A slow browser needs the address until it has started saving. */
const KEEP_URL_MS = 30_000;

export function saveAs(format: DownloadFormat, result: Result, options: UnitOptions): void {
  const { type, write } = DOWNLOADS[format];
  const [{ site, time, method }] = result.profiles;
  const href = URL.createObjectURL(new Blob([write(result, options) as BlobPart], { type }));
  const download = `${site.id}_${time.replace(/[-:]/g, '')}_${method}.${format.toLowerCase()}`;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
