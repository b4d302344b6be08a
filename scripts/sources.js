import { join } from 'node:path';
import { ROOT } from './run.js';

/** Modules that the build writes. The sources have only their declarations. */
export const WORKER_MODULE = join(ROOT, 'packages/layer/dist/work/worker-source.js');
export const WASM_MODULE = join(ROOT, 'packages/unpack/dist/bzip2/block-binary.js');

/** Resolves the packages to their sources, so that bundles and tests need no links between them. */
export const SOURCE_ALIASES = [
  { find: /^@xvad\/(\w+)\/internal$/, replacement: join(ROOT, 'packages/$1/src/internal.ts') },
  { find: /^@xvad\/(\w+)$/, replacement: join(ROOT, 'packages/$1/src/index.ts') },
  { find: './worker-source.js', replacement: WORKER_MODULE },
  { find: './block-binary.js', replacement: WASM_MODULE },
];
