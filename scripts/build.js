import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import startWabt from 'wabt';
import { gatherPackages } from './gather-packages.js';
import { ROOT, readJson, tool } from './run.js';
import { SOURCE_ALIASES, WASM_MODULE, WORKER_MODULE } from './sources.js';

const LAYER = join(ROOT, 'packages/layer');

/** proj4 registers forty projections, and we use one. Leaving the rest out saves a fifth of the script build. */
const onlyOneProjection = {
  name: 'only-one-projection',
  load: (id) =>
    /proj4[\\/]projs\.js$/.test(id)
      ? "import aeqd from './lib/projections/aeqd'; export default (proj4) => proj4.Proj.projections.add(aeqd);"
      : undefined,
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

function browserScript(entry, fileName, rolldownOptions, license) {
  const lib = { entry: join(LAYER, entry), formats: ['iife'], name: 'xvad', fileName: () => fileName };
  return bundle(
    {},
    { lib, outDir: join(LAYER, 'dist'), emptyOutDir: false, target: 'es2022', rolldownOptions, license },
  );
}

async function assembleWasm() {
  const source = readFileSync(join(ROOT, 'packages/unpack/src/bzip2/block.wat'), 'utf8');
  const module = (await startWabt()).parseWat('block.wat', source);
  module.validate();
  writeFileSync(WASM_MODULE, `export const BLOCK_BINARY = new Uint8Array([${module.toBinary({}).buffer}]);\n`);
}

async function bundleWorker() {
  const [{ output }] = await browserScript('src/work/worker.ts', 'xvad-worker.js');
  writeFileSync(WORKER_MODULE, `export const WORKER_SOURCE = ${JSON.stringify(output[0].code)};\n`);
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
function bundleElement() {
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
  );
}

function bundleViewer() {
  const license = { fileName: 'THIRD-PARTY-LICENSES.md' };
  const options = {
    outDir: join(ROOT, 'packages/cli/dist/viewer'),
    emptyOutDir: true,
    assetsDir: '',
    chunkSizeWarningLimit: 2000,
    license,
  };
  return bundle({ root: join(ROOT, 'examples/viewer'), base: './' }, { ...options, cssTarget: 'esnext' });
}

/**
 * A few files load several times faster than a hundred modules, and leave out the unused parts of Turf. Each worker
 * is one CommonJS file, which starts sooner than a module does.
 */
function bundleCommand(name, format) {
  const output = { format, entryFileNames: `[name].${format === 'cjs' ? 'cjs' : 'js'}`, chunkFileNames: '[name].js' };
  return bundle(
    { define: { XVAD_VERSION: JSON.stringify(readJson('package.json').version) }, ssr: { noExternal: true } },
    {
      ssr: true,
      target: 'node20',
      outDir: 'packages/cli/dist/bundle',
      emptyOutDir: name === 'main',
      license: name === 'main' && { fileName: 'THIRD-PARTY-LICENSES.md' },
      rolldownOptions: { input: join(ROOT, `packages/cli/src/${name}.ts`), output },
    },
  );
}

tool('typescript', 'tsc', ['--build']);
await assembleWasm();
await bundleWorker();
await Promise.all([bundleElement(), bundleViewer(), bundleCommand('main', 'es')]);
await Promise.all(['record-worker', 'volume-worker'].map((name) => bundleCommand(name, 'cjs')));
const manifest = ['analyze', '--litelement', '--quiet', '--globs', 'src/element/xvad-layer.ts', '--outdir', 'dist'];
tool('@custom-elements-manifest/analyzer', 'cem', manifest, { cwd: LAYER });
gatherPackages();
