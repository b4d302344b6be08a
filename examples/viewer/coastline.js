import Feature from 'ol/Feature.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import Polygon from 'ol/geom/Polygon.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import { feature, mesh } from 'topojson-client';
import statesUrl from 'us-atlas/states-10m.json?url';
import landUrl from 'world-atlas/land-10m.json?url';

const COLORS = { light: { land: '#f4f2ec', line: '#66737f' }, dark: { land: '#39434d', line: '#93a0ad' } };

/** The atlas is spherical, so a ring can jump across the antimeridian. On a flat map it must run on instead. */
function unbroken(ring) {
  let shift = 0;
  return ring.map(([x, y], i) => {
    if (i > 0) shift -= 360 * Math.round((x - ring[i - 1][0]) / 360);
    return [x + shift, y];
  });
}

async function fill(source) {
  const [world, us] = await Promise.all([landUrl, statesUrl].map(async (url) => (await fetch(url)).json()));
  const polygons = feature(world, world.objects.land).features.flatMap(({ geometry }) => geometry.coordinates);
  const land = polygons.filter(([[[, y]]]) => y > -60).map((rings) => new Polygon(rings.map(unbroken)));
  const borders = new MultiLineString(mesh(us, us.objects.states, (a, b) => a !== b).coordinates);
  source.addFeatures([...land, borders].map((geometry) => new Feature(geometry.transform('EPSG:4326', 'EPSG:3857'))));
}

/** Land and state borders from files that ship with the viewer, so that it works offline. */
export function coastline() {
  const source = new VectorSource({ attributions: 'Natural Earth, US Census Bureau' });
  const [fillLayer, lineLayer] = [0, 1].map((zIndex) => new VectorLayer({ source, zIndex }));
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const restyle = () => {
    const { land, line } = COLORS[dark.matches ? 'dark' : 'light'];
    fillLayer.setStyle({ 'fill-color': land });
    lineLayer.setStyle({ 'stroke-color': line, 'stroke-width': 1 });
  };
  dark.addEventListener('change', restyle);
  restyle();
  void fill(source);
  return [fillLayer, lineLayer];
}
