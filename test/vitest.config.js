import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { ROOT } from '../scripts/run.js';
import { sourceAliases } from '../scripts/sources.js';

/** All of the element's tests take Firefox a minute or two more. */
const IN_FIREFOX = process.env.XVAD_FIREFOX === 'all' ? 'test/element*.test.ts' : 'test/element.test.ts';

export default defineConfig({
  root: ROOT,
  resolve: { alias: sourceAliases('node') },
  test: {
    projects: [
      {
        extends: true,
        // These need no build, browser or sample data.
        test: { name: 'unit', include: ['packages/{core,products}/test/**/*.test.ts'] },
      },
      {
        extends: true,
        test: { name: 'built', include: ['packages/{level2,tracks}/test/**/*.test.ts', 'test/**/*.test.ts'] },
      },
      {
        extends: true,
        test: { name: 'firefox', include: [IN_FIREFOX], env: { XVAD_BROWSER: 'firefox' } },
      },
    ],
    // This sees the sources that tests run in their own process: not the command, the threads or a page.
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['packages/{cli,layer}/**', '**/*.d.ts'],
      reporter: ['text', 'html'],
    },
    // Node itself loads what was built, as it does for a user.
    server: { deps: { external: [/\/dist\//] } },
    // By default, two cores would run one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Only a guard against hangs: speed is measured in the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
  },
});
