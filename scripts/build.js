import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import startWabt from 'wabt';
import { gatherPackages } from './gather-packages.js';
import { ROOT, readJson, tool } from './run.js';
import { SOURCE_ALIASES, WASM_MODULE, WORKER_MODULE } from './sources.js';
import { townsFile } from './towns.js';

const LAYER = join(ROOT, 'packages/layer');

/** We use one of proj4's forty projections, one way, on one datum. The rest would be a quarter of each bundle. */
const ONE_PROJECTION = `import { init, inverse } from 'proj4/lib/projections/aeqd.js';
const RADIANS = Math.PI / 180;
export default (definition) => {
  const [lat0, long0] = definition.match(/(?<=_0=)\\S+/g).map((degrees) => degrees * RADIANS);
  const projection = { lat0, long0, x0: 0, y0: 0, a: 6378137, es: 0.0066943799901413165, f: 1 / 298.257223563 };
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

function bundle(config, options) {
  return build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    plugins: [onlyOneProjection],
    resolve: { alias: SOURCE_ALIASES },
    ...config,
    build: { reportCompressedSize: false, ...options },
  });
}

function browserScript(entry, fileName, rolldownOptions, license, plugins = []) {
  const lib = { entry: join(LAYER, entry), formats: ['iife'], name: 'xvad', fileName: () => fileName };
  return bundle(
    { plugins: [onlyOneProjection, ...plugins] },
    { lib, outDir: join(LAYER, 'dist'), emptyOutDir: false, target: 'es2022', rolldownOptions, license },
  );
}

async function assembleWasm() {
  const source = readFileSync(join(ROOT, 'packages/unpack/src/bzip2/block.wat'), 'utf8');
  const module = (await startWabt()).parseWat('block.wat', source);
  module.validate();
  writeFileSync(WASM_MODULE, `export const BLOCK_BINARY = new Uint8Array([${module.toBinary({}).buffer}]);\n`);
}

/**
 * A page that forbids workers needs the same code on its main thread. A bundler loads that on demand. The script build
 * has nothing to load it from, so it holds the worker as a function, which it can both call and print.
 */
async function bundleWorker() {
  const [{ output }] = await browserScript('src/work/worker.ts', 'xvad-worker.js');
  const { code } = output[0];
  const forBundlers = `export const loadWorkerSource = async () => (await import('./worker-code.js')).default;
export const serveHere = async (port) => (await import('./serve.js')).serve(port);
let url;
export const librariesUrl = async () =>
  (url ??= URL.createObjectURL(new Blob([(await import('./libraries-source.js')).default], { type: 'text/javascript' })));`;
  writeFileSync(join(LAYER, 'dist/work/worker-code.js'), `export default ${JSON.stringify(code)};\n`);
  writeFileSync(WORKER_MODULE, `${forBundlers}\n`);
  return `function work(self) {${code}}
export const loadWorkerSource = async () => '(' + work + ')(self)';
export const serveHere = async (port) => work(port);
const script = globalThis.document?.currentScript?.src;
export const librariesUrl = async (name) => new URL(name, script || location.href).href;`;
}

/** A file to serve beside the script build, and the same as a string for bundlers to load on demand. */
async function bundleLibraries() {
  const entry = join(ROOT, 'packages/formats/src/containers/bundle.ts');
  const lib = { entry, formats: ['es'], fileName: () => 'xvad-hdf5.js' };
  const license = { fileName: 'xvad-hdf5.LICENSES.md' };
  const postBanner = `/*! h5wasm (NIST), HDF5 (The HDF Group) and netcdfjs. Their terms: ${license.fileName} */`;
  const options = {
    lib,
    outDir: join(LAYER, 'dist'),
    emptyOutDir: false,
    license,
    rolldownOptions: { output: { postBanner } },
  };
  const [{ output }] = await bundle({}, options);
  writeFileSync(join(LAYER, 'dist/work/libraries-source.js'), `export default ${JSON.stringify(output[0].code)};\n`);
}

/** Without the `ol` global the bundle cannot even start, so this stand-in says so on the page. */
function explainMissingOl() {
  const message = 'xvad-layer.global.js needs OpenLayers; load ol.js before it';
  customElements.define(
    'xvad-layer',
    class extends HTMLElement {
      connectedCallback() {
        Object.assign(this, { role: 'alert', textContent: message });
        const detail = { message, error: Object.assign(new Error(message), { name: 'XvadError', code: 'map' }) };
        setTimeout(() => this.dispatchEvent(new CustomEvent('xvad-error', { detail, bubbles: true, composed: true })));
      }
    },
  );
}

/** `ol` is never bundled: `ol/layer/Group.js` becomes `ol.layer.Group`. */
function bundleElement(workerModule) {
  const output = {
    globals: (id) => id.replace(/\.js$/, '').replaceAll('/', '.'),
    postBanner: `/*! XVAD, MIT license. Bundled libraries: THIRD-PARTY-LICENSES.md */\nif (typeof ol === 'undefined') (${explainMissingOl})(); else {`,
    postFooter: '}',
  };
  return browserScript(
    'src/index.ts',
    'xvad-layer.global.js',
    { external: /^ol\//, output },
    { fileName: 'THIRD-PARTY-LICENSES.md' },
    [{ name: 'worker-as-function', load: (id) => (resolve(id) === WORKER_MODULE ? workerModule : undefined) }],
  );
}

/** One module and its pieces, which import nothing but `ol`. An import map can serve it with no bundler. */
function bundleModule() {
  const lib = { entry: join(LAYER, 'dist/index.js'), formats: ['es'], fileName: () => 'xvad-layer.js' };
  const rolldownOptions = { external: /^ol\//, output: { minify: true, chunkFileNames: '[name].js' } };
  const license = { fileName: 'THIRD-PARTY-LICENSES.md' };
  return bundle(
    {},
    { lib, outDir: join(LAYER, 'dist/module'), emptyOutDir: true, target: 'es2022', rolldownOptions, license },
  );
}

function bundleViewer() {
  const license = { fileName: 'THIRD-PARTY-LICENSES.md' };
  const options = {
    outDir: join(ROOT, 'packages/cli/dist/viewer'),
    emptyOutDir: true,
    assetsDir: '',
    chunkSizeWarningLimit: 6000,
    license,
  };
  const plugins = [onlyOneProjection, townsFile];
  return bundle(
    { root: join(ROOT, 'examples/viewer'), base: './', plugins, worker: { format: 'es' } },
    { ...options, cssTarget: 'esnext' },
  );
}

/**
 * A few files load several times faster than a hundred modules, and leave out the unused parts of Turf. The worker
 * is one CommonJS file, which starts sooner than a module does.
 */
function bundleCommand(name, format) {
  const fileNames = `[name].${format === 'cjs' ? 'cjs' : 'js'}`;
  const output = { format, entryFileNames: fileNames, chunkFileNames: fileNames };
  return bundle(
    {
      define: { XVAD_VERSION: JSON.stringify(readJson('package.json').version) },
      ssr: { noExternal: true, external: ['h5wasm'] },
    },
    {
      ssr: true,
      target: 'node20',
      minify: true,
      outDir: 'packages/cli/dist/bundle',
      emptyOutDir: name === 'main',
      license: name === 'main' && { fileName: 'THIRD-PARTY-LICENSES.md' },
      rolldownOptions: { input: join(ROOT, `packages/cli/src/${name}.ts`), output },
    },
  );
}

tool('typescript', 'tsc', ['--build']);
await assembleWasm();
const [workerModule] = await Promise.all([bundleWorker(), bundleLibraries()]);
await Promise.all([bundleElement(workerModule), bundleModule(), bundleViewer(), bundleCommand('main', 'es')]);
await bundleCommand('worker', 'cjs');
const manifest = ['analyze', '--litelement', '--quiet', '--globs', 'src/element/xvad-layer.ts', '--outdir', 'dist'];
tool('@custom-elements-manifest/analyzer', 'cem', manifest, { cwd: LAYER });
gatherPackages();
