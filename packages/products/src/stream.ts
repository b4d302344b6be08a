import type { Result } from '@xvad/core';
import { oneOf } from '@xvad/core/internal';
import { encodeInChunks } from './chunks.js';
import { csvTexts } from './gis/csv.js';
import { geoJsonTexts } from './gis/geojson.js';
import { type KmlOptions, kmlTexts, kmzChunks } from './gis/kml.js';
import { jsonTexts } from './json.js';

const TEXTS = { json: jsonTexts, geojson: geoJsonTexts, csv: csvTexts, kml: kmlTexts };

/** A product's bytes, made as they are asked for, so that one of any size needs little memory. */
export function streamProduct(
  result: Result,
  format: 'json' | 'geojson' | 'csv' | 'kml' | 'kmz',
  options: KmlOptions = {},
): Iterable<Uint8Array> {
  const known = oneOf('the format', format, ['json', 'geojson', 'csv', 'kml', 'kmz']);
  return known === 'kmz' ? kmzChunks(result, options) : encodeInChunks(TEXTS[known](result, options));
}
