import { join } from 'node:path';
import { ROOT } from './run.js';

/** Modules that the build writes. The sources have only their declarations. */
export const WORKER_MODULE = join(ROOT, 'packages/pipeline/dist/platform/worker-source.js');
export const WASM_MODULE = join(ROOT, 'packages/unpack/dist/bzip2/block-binary.js');

/** Resolves the packages to their sources, for `node` or the `web`, so that bundles and tests need no links between them. */
export function sourceAliases(platform, workerModule = WORKER_MODULE) {
  return [
    { find: /^@xvad\/(\w+)\/internal$/, replacement: join(ROOT, 'packages/$1/src/internal.ts') },
    { find: /^@xvad\/(\w+)$/, replacement: join(ROOT, 'packages/$1/src/index.ts') },
    { find: '#platform', replacement: join(ROOT, `packages/pipeline/src/platform/${platform}.ts`) },
    { find: './worker-source.js', replacement: workerModule },
    { find: './block-binary.js', replacement: WASM_MODULE },
  ];
}
