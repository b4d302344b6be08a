import { readdirSync, readFileSync } from 'node:fs';
import { readResult, simulate } from '@xvad/core';
import { analyze } from '@xvad/pipeline';
import { plotRing, toCsv, toGeoJson, toJson, toKml } from '@xvad/products';
import { expect, it } from 'vitest';
import { scratch, xvad } from './support/cli.ts';
import { publicSurface } from './support/surface.js';

const path = scratch();
const FIXTURE = 'test/fixtures/result-v1.json';
const saved = readFileSync(FIXTURE, 'utf8');

function fittedStorm() {
  const scans = [0, 600].map((elapsedS) => simulate({ vcp: 21, maxRangeM: 100_000, elapsedS }).volume);
  return analyze(scans, {
    heights: [1500],
    areas: [1500],
    swath: [1500],
    outlookS: 1200,
    places: [{ latitude: 30, longitude: -89.4, name: 'A place' }],
  });
}

// A release may add lines to this file, with "vitest --update". It may never change or remove one.
it('the public names are those that were promised', async () => {
  const result = readResult(saved);
  const attributes = new Set(
    [result, await fittedStorm()]
      .flatMap((each) => toGeoJson(each).features)
      .flatMap(({ properties }) => Object.keys(properties).map((name) => `${properties.kind}.${name}`)),
  );
  const commands = [
    ...xvad(['--help'])
      .stdout.split('Examples')[0]
      .matchAll(/^ {2}(\w+) /gm),
  ].map(([, name]) => name);
  const flags = commands.flatMap((name) =>
    [...xvad([name, '--help']).stdout.matchAll(/^ {2}((?:-\w, )?--[\w-]+)/gm)].map(
      ([, flag]) => `xvad ${name} ${flag}`,
    ),
  );
  const [element] = JSON.parse(readFileSync('packages/layer/dist/custom-elements.json', 'utf8')).modules[0]
    .declarations;
  const lines = [
    ...publicSurface(),
    ...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).map((entry) => `entry ${entry}`),
    ...flags,
    ...['attributes', 'events', 'cssProperties', 'cssParts'].flatMap((group) =>
      element[group].map(({ name }) => `element ${group} ${name}`),
    ),
    ...[...attributes].map((name) => `gis ${name}`),
    ...toCsv(result)
      .split('\n')[0]
      .split(',')
      .map((name) => `csv ${name}`),
  ];
  await expect(`${[...new Set(lines)].sort().join('\n')}\n`).toMatchFileSnapshot('fixtures/public-surface.txt');
});

it('a result saved as version 1 opens whole, and makes every product', () => {
  const result = readResult(saved);
  expect(JSON.parse(toJson(result))).toEqual(JSON.parse(saved));
  expect(toGeoJson(result).features.filter(({ properties }) => properties.kind === 'wind')).toHaveLength(10);
  expect(toKml(result)).toContain('Simulated storm');
  expect(plotRing(result)).toContain('SYMMETRY');
  expect(xvad(['profile', FIXTURE, '-o', path('a.kmz')]).status).toBe(0);
});

it('a later version, other JSON and a damaged result each get a clear message', () => {
  expect(() => readResult(saved.replace('"version": 1', '"version": 2'), { name: 'a.json' })).toThrow(
    /^a\.json: this result is version 2.*upgrade XVAD/,
  );
  expect(() => readResult('{"type": "FeatureCollection"}')).toThrow(/not a saved XVAD result/);
  expect(() => readResult(saved.replace(/"speedMs":[\d.]+/, '"speedMs":"fast"'))).toThrow(
    /profiles\[2\]\.levels\[0\]\.speedMs should be a number/,
  );
});

const MAY_IMPORT = {
  core: ['d3-contour', 'geographiclib-geodesic'],
  unpack: ['@xvad/core', 'fflate'],
  level2: ['@xvad/core', '@xvad/unpack', 'fflate'],
  tracks: ['@xvad/core', '@xvad/unpack', 'd3-dsv', '@rgrove/parse-xml', 'proj4'],
  products: ['@xvad/core', 'd3-dsv', 'fflate', 'geojson'],
  formats: ['@xvad/core', '@xvad/unpack', '@xvad/level2', 'h5wasm', 'netcdfjs'],
  pipeline: [
    '@xvad/core',
    '@xvad/unpack',
    '@xvad/level2',
    '@xvad/formats',
    '@xvad/tracks',
    '@xvad/products',
    '#platform',
    'node:',
  ],
  layer: ['@xvad/core', '@xvad/pipeline', '@xvad/products', 'lit', 'ol', 'react'],
  cli: [
    '@xvad/core',
    '@xvad/level2',
    '@xvad/pipeline',
    '@xvad/products',
    'node:',
    'tinyglobby',
    'topojson-client',
    'undici',
  ],
};

it.each(Object.keys(MAY_IMPORT))('%s imports only what the architecture allows', (name) => {
  const files = readdirSync(`packages/${name}/src`, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const imports = files.flatMap((file) =>
    [
      ...readFileSync(`packages/${name}/src/${file}`, 'utf8').matchAll(
        /(?:^(?:import|export|\}).*from |^import |import\()'([^']+)'/gm,
      ),
    ].map(([, target]) => {
      const leavesPackage = target.split('../').length > file.split('/').length;
      return target.startsWith('.') && !leavesPackage ? [] : target.match(/^(node:|@[^/]+\/[^/]+|[^/]+)/)[0];
    }),
  );
  expect([...new Set(imports.flat())].sort()).toEqual(MAY_IMPORT[name].toSorted());
});

it.each(['packages/layer/src', 'packages/cli/src', 'examples'])('%s imports public entries alone', (folder) => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.keys(exports).flatMap((entry) => [`xvad${entry.slice(1)}`, `@xvad${entry.slice(1)}`]);
  const targets = readdirSync(folder, { recursive: true })
    .filter((file) => /\.(ts|js|html)$/.test(file))
    .flatMap((file) => [
      ...readFileSync(`${folder}/${file}`, 'utf8').matchAll(/(?:from|import)\s*\(?['"]([^'"]+)['"]/g),
    ])
    .map(([, target]) => target)
    .filter((target) => /^@?xvad\b|^\..*(internal|packages\/|\/(src|dist)\/)/.test(target));
  expect([targets.length > 0, targets.filter((target) => !entries.includes(target))]).toEqual([true, []]);
});
