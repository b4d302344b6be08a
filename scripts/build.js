import { join } from 'node:path';
import { build } from 'vite';
import { ROOT, readJson, tool } from './run.js';
import { SOURCE_ALIASES } from './sources.js';

/** One file loads several times faster than a hundred modules, and leaves out the unused parts of Turf. */
function bundleCommand() {
  return build({
    configFile: false,
    root: ROOT,
    logLevel: 'warn',
    resolve: { alias: SOURCE_ALIASES },
    define: { XVAD_VERSION: JSON.stringify(readJson('package.json').version) },
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'packages/cli/dist/bundle',
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
      rolldownOptions: {
        input: { main: join(ROOT, 'packages/cli/src/main.ts') },
        output: { chunkFileNames: '[name].js' },
      },
    },
  });
}

tool('typescript', 'tsc', ['--build']);
await bundleCommand();
