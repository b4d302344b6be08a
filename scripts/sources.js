import { join } from 'node:path';
import { ROOT } from './run.js';

/** Resolves the packages to their sources, so that bundles and tests need no links between them. */
export const SOURCE_ALIASES = [
  { find: /^@xvad\/(\w+)\/internal$/, replacement: join(ROOT, 'packages/$1/src/internal.ts') },
  { find: /^@xvad\/(\w+)$/, replacement: join(ROOT, 'packages/$1/src/index.ts') },
];
