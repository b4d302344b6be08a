import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import startWabt from 'wabt';
import { bundle, LAYER } from './bundle.js';
import { bundleScript } from './bundle-script.js';
import { gatherPackages } from './gather-packages.js';
import { ROOT, readJson, run, tool } from './run.js';
import { WASM_MODULE, WORKER_MODULE } from './sources.js';
import { townsFile } from './towns.js';

async function assembleWasm() {
  const source = readFileSync(join(ROOT, 'packages/unpack/src/bzip2/block.wat'), 'utf8');
  const module = (await startWabt()).parseWat('block.wat', source);
  module.validate();
  writeFileSync(WASM_MODULE, `export const BLOCK_BINARY = new Uint8Array([${module.toBinary({}).buffer}]);\n`);
}

/** A file for pages that forbid `blob:` workers, and the same as a string that bundlers load on demand. */
async function bundleWorker() {
  const lib = {
    entry: join(LAYER, 'src/work/worker.ts'),
    formats: ['iife'],
    name: 'xvad',
    fileName: () => 'xvad-worker.js',
  };
  const [{ output }] = await bundle({}, { lib, outDir: join(LAYER, 'dist'), emptyOutDir: false, target: 'es2022' });
  const { code } = output[0];
  const forBundlers = `export const loadWorkerSource = async () => (await import('./worker-code.js')).default;
export const serveHere = async (port) => (await import('./worker-here.js')).default(port);
let url;
export const librariesUrl = async () =>
  (url ??= URL.createObjectURL(new Blob([(await import('./libraries-source.js')).default], { type: 'text/javascript' })));`;
  writeFileSync(join(LAYER, 'dist/work/worker-code.js'), `export default ${JSON.stringify(code)};\n`);
  // As a bundle of its own, it leaves a page's first download with only the shared code that the page itself uses.
  writeFileSync(join(LAYER, 'dist/work/worker-here.js'), `export default function (self) {${code}}\n`);
  writeFileSync(WORKER_MODULE, `${forBundlers}\n`);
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
  return bundle(
    { root: join(ROOT, 'examples/viewer'), base: './', plugins: [townsFile], worker: { format: 'es' } },
    { ...options, cssTarget: 'esnext' },
  );
}

/**
 * A few files load several times faster than a hundred modules, and leave out the unused parts of Turf. CommonJS
 * starts sooner than modules do, and its bytecode can be cached.
 */
function bundleCommand(name) {
  // Cached code cannot call import(), so the one module that does stays out of the file that every run needs.
  const codeSplitting = {
    groups: [
      { name: 'libraries', test: /containers.libraries/ },
      { name: 'main', tags: ['$initial'] },
    ],
  };
  const output = {
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    ...(name === 'main' && { codeSplitting }),
  };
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
await Promise.all([bundleWorker(), bundleLibraries()]);
await Promise.all([bundleScript(), bundleModule(), bundleViewer(), bundleCommand('main')]);
await Promise.all([bundleCommand('worker'), bundleCommand('start')]);
run(process.execPath, [join(ROOT, 'scripts/cache-command.js')]);
const manifest = ['analyze', '--litelement', '--quiet', '--globs', 'src/element/xvad-layer.ts', '--outdir', 'dist'];
tool('@custom-elements-manifest/analyzer', 'cem', manifest, { cwd: LAYER });
gatherPackages();
