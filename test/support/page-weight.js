import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT } from '../../scripts/run.js';

/** A page with only a tiled map, so that OpenLayers' vector layers and styles count as ours. */
const PAGE = `import Map from 'ol/Map.js';
import TileLayer from 'ol/layer/Tile.js';
import XYZ from 'ol/source/XYZ.js';
import View from 'ol/View.js';
window.map = new Map({ target: 'map', view: new View(), layers: [new TileLayer({ source: new XYZ() })] });`;

async function bundleSizes(code) {
  const root = mkdtempSync(join(ROOT, 'node_modules/.pnpm/xvad-'));
  writeFileSync(join(root, 'main.js'), code);
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { write: false, chunkSizeWarningLimit: 9000, rolldownOptions: { input: join(root, 'main.js') } },
  }).finally(() => rmSync(root, { recursive: true }));
  const size = (chunk) => gzipSync(chunk.code).length;
  const first = new Set(output.filter(({ isEntry }) => isEntry));
  for (const chunk of first)
    for (const name of chunk.imports) first.add(output.find(({ fileName }) => fileName === name));
  const worker = output.find(({ name }) => name === 'worker-code');
  return { firstBytes: [...first].reduce((sum, chunk) => sum + size(chunk), 0), workerBytes: worker && size(worker) };
}

/** The gzipped bytes that the element adds to a page that Vite bundles: at once, and when radar data comes. */
export async function addedWeight() {
  // A test runner sets another, for which Vite would bundle Lit's development build.
  const { NODE_ENV = '' } = process.env;
  process.env.NODE_ENV = 'production';
  const plain = await bundleSizes(PAGE);
  const { firstBytes, workerBytes } = await bundleSizes(`import '../../../dist/layer/index.js';\n${PAGE}`);
  process.env.NODE_ENV = NODE_ENV;
  return { firstBytes: firstBytes - plain.firstBytes, workerBytes };
}
