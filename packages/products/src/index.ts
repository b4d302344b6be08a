export { toGeoJson } from './gis/geojson.js';
export { toJson } from './json.js';
export { toTable, type UnitOptions } from './table.js';
export type { Units } from './units.js';
