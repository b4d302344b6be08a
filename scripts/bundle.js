import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from './run.js';
import { SOURCE_ALIASES } from './sources.js';

export const LAYER = join(ROOT, 'packages/layer');

/** We use one of proj4's forty projections, one way, on one datum. The rest would be a quarter of each bundle. */
const ONE_PROJECTION = `import { init, inverse } from 'proj4/lib/projections/aeqd.js';
const RADIANS = Math.PI / 180;
export default (definition) => {
  const [lat0, long0] = definition.match(/(?<=_0=)\\S+/g).map((degrees) => degrees * RADIANS);
  const projection = { projName: 'aeqd', lat0, long0, x0: 0, y0: 0, a: 6378137, es: 0.0066943799901413165 };
  init.call(projection);
  return {
    inverse([x, y]) {
      const point = inverse.call(projection, { x, y });
      return [point.x / RADIANS, point.y / RADIANS];
    },
  };
};`;
const ONE_PROJECTION_ID = join(ROOT, 'packages/products/src/one-projection.js');
const onlyOneProjection = {
  name: 'only-one-projection',
  enforce: 'pre',
  resolveId: (id) => (id === 'proj4' ? ONE_PROJECTION_ID : undefined),
  load: (id) => (id === ONE_PROJECTION_ID ? ONE_PROJECTION : undefined),
};

export function bundle({ plugins = [], ...config }, options) {
  return build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    plugins: [onlyOneProjection, ...plugins],
    resolve: { alias: SOURCE_ALIASES },
    ...config,
    build: { reportCompressedSize: false, ...options },
  });
}
