import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { ROOT } from '../scripts/run.js';
import { scratch } from './support/cli.ts';
import { addedWeight } from './support/page-weight.js';

const path = scratch();

it('the script build is 240 kB or less gzipped, and the manifest lists the element', () => {
  expect(gzipSync(readFileSync('packages/layer/dist/xvad-layer.global.js')).length).toBeLessThanOrEqual(240_000);
  const [element] = JSON.parse(readFileSync('packages/layer/dist/custom-elements.json', 'utf8')).modules[0]
    .declarations;
  expect([element.tagName, element.events.length]).toEqual(['xvad-layer', 4]);
  expect(element.attributes.map(({ name }) => name)).toEqual(expect.arrayContaining(['src', 'color-by', 'auto-fit']));
});

it('as a module, the element adds 130 kB or less to a page', async () => {
  expect((await addedWeight()).firstBytes).toBeLessThanOrEqual(130_000);
});

it('the manual’s React recipe passes the type checker, and a wrong property does not', () => {
  const [, recipe] = /```tsx\n([\s\S]*?)```/.exec(readFileSync('docs/element.md', 'utf8'));
  symlinkSync(join(ROOT, 'node_modules'), path('node_modules'));
  writeFileSync(
    path('recipe.tsx'),
    `${recipe}\n// @ts-expect-error\nexport const wrong = <xvad-layer units="furlongs" />;`,
  );
  const paths = {
    'xvad/layer': [join(ROOT, 'dist/layer/index.d.ts')],
    'xvad/layer/jsx': [join(ROOT, 'dist/layer/jsx.d.ts')],
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
    paths,
  };
  writeFileSync(path('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['recipe.tsx'] }));
  const { stdout, status } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', path()],
    { encoding: 'utf8' },
  );
  expect([stdout, status]).toEqual(['', 0]);
});
