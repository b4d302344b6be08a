import type { Result } from '@xvad/core';
import { type KmlOptions, toCsv, toGeoJson, toKml, toKmz } from '@xvad/products';
import { shallowJson } from '@xvad/products/internal';

export { qgisStyle } from '@xvad/products';

type Writer = (result: Result, options: KmlOptions) => string | Uint8Array;

export const GIS_WRITERS: Record<'geojson' | 'kml' | 'kmz' | 'csv', Writer> = {
  geojson: (result, options) => `${shallowJson(toGeoJson(result, options), 2)}\n`,
  kml: toKml,
  kmz: toKmz,
  csv: toCsv,
};
