import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import Polygon from 'ol/geom/Polygon.js';
import TileLayer from 'ol/layer/Tile.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import XYZ from 'ol/source/XYZ.js';
import { feature, mesh } from 'topojson-client';
import countiesUrl from 'us-atlas/counties-10m.json?url';
import landUrl from 'world-atlas/land-10m.json?url';
import { onTheme } from './theme.js';

/** Lines go over the radar picture and under the winds. */
export const LINES_Z = 1;
const COLORS = {
  light: { land: '#f4f2ec', coast: '#44505b', county: '#44505b55' },
  dark: { land: '#2b333b', coast: '#c3ccd6', county: '#c3ccd655' },
};

/** The atlas is spherical, so a ring can jump across the antimeridian. On a flat map it must run on instead. */
function unbroken(ring) {
  let shift = 0;
  return ring.map(([x, y], i) => {
    if (i > 0) shift -= 360 * Math.round((x - ring[i - 1][0]) / 360);
    return [x + shift, y];
  });
}

/** The land, the states and the counties, as GeoJSON geometries. */
export const outlines = Promise.all([landUrl, countiesUrl].map(async (url) => (await fetch(url)).json())).then(
  ([world, us]) => [
    {
      type: 'MultiPolygon',
      coordinates: feature(world, world.objects.land).features.flatMap(({ geometry }) => geometry.coordinates),
    },
    ...['states', 'counties'].map((name) => mesh(us, us.objects[name], (a, b) => a !== b)),
  ],
);

async function fill(land, counties) {
  const [polygons, stateLines, countyLines] = (await outlines).map(({ coordinates }) => coordinates);
  const add = (source, geometries) =>
    source.addFeatures(geometries.map((geometry) => new Feature(geometry.transform('EPSG:4326', 'EPSG:3857'))));
  add(
    land,
    polygons.filter(([[[, y]]]) => y > -60).map((rings) => new Polygon(rings.map(unbroken))),
  );
  add(land, [new MultiLineString(stateLines)]);
  add(
    counties,
    countyLines.map((line) => new LineString(line)),
  );
}

/** Land, states and counties from files that ship with the viewer, so that it works offline. Tiles take the land's place. */
export function baseMap(tiles) {
  const land = new VectorSource({ attributions: 'Natural Earth, US Census Bureau' });
  const counties = new VectorSource();
  const fillLayer = new VectorLayer({ source: land });
  const coastLayer = new VectorLayer({ source: land, zIndex: LINES_Z });
  const countyLayer = new VectorLayer({ source: counties, zIndex: LINES_Z, minZoom: 6 });
  onTheme((theme) => {
    fillLayer.setStyle({ 'fill-color': COLORS[theme].land });
    coastLayer.setStyle({ 'stroke-color': COLORS[theme].coast, 'stroke-width': 1 });
    countyLayer.setStyle({ 'stroke-color': COLORS[theme].county, 'stroke-width': 1 });
  });
  void fill(land, counties);
  return [fillLayer, ...(tiles ? [new TileLayer({ source: new XYZ({ url: tiles }) })] : []), countyLayer, coastLayer];
}
