import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ROOT } from '../scripts/run.js';
import { startBucket } from './support/bucket.js';
import { scratch, start } from './support/cli.ts';
import { elementRig } from './support/element.js';
import { describeWith } from './support/needs.ts';
import { bytesOf, CHUNKS, HARVEY, HARVEY_TRACK } from './support/samples.js';

const path = scratch();
const PAGES = [
  'README.md',
  'examples/README.md',
  ...readdirSync('packages')
    .filter((name) => !name.includes('.'))
    .map((name) => `packages/${name}/README.md`),
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, 'utf8');
const samples = (language, ...pages) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code),
  );

it.each(PAGES)('every link in %s leads somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\(([^)]+)\)/g)].filter(([, link]) => {
    const [file, anchor] = link.split('#');
    const target = join(dirname(page), file);
    const anchors = () =>
      read(target)
        .match(/^#+ .*/gm)
        .map((line) => line.replace(/^#+ /, '').toLowerCase().replaceAll(' ', '-').replaceAll("'", ''));
    return !existsSync(target) || (anchor && !anchors().includes(anchor));
  });
  expect(broken.map(([, link]) => link)).toEqual([]);
});

it('the manual names every attribute, event, part, reason and GIS attribute', () => {
  const surface = read('test/fixtures/public-surface.txt');
  const missing = (pattern, page) =>
    [...surface.matchAll(pattern)].map(([, name]) => name).filter((name) => !read(page).includes(`\`${name}\``));
  expect(missing(/^element \w+ (.*)/gm, 'docs/element.md')).toEqual([]);
  expect(missing(/^(?:gis \w+\.|csv )(.*)/gm, 'docs/gis.md')).toEqual([]);
  expect(missing(/^core Reason = (.*)/gm, 'docs/method.md')).toEqual([]);
  expect(missing(/^\w+ (\w+)\(/gm, 'docs/library.md')).toEqual([]);
});

describeWith(['shared', 'chromium'], 'every code sample runs', () => {
  const FILES = { KCRP20170826_044114_V06: HARVEY, 'bal092017.dat': HARVEY_TRACK };
  let bucket;
  let rig;
  beforeAll(async () => {
    for (const folder of ['s3', 'node_modules']) mkdirSync(path(folder));
    for (const [name, file] of Object.entries(FILES)) symlinkSync(file, path(name));
    symlinkSync(ROOT, path('node_modules/xvad'));
    for (const name of ['nexrad-level-2-data', 'ol'])
      symlinkSync(join(ROOT, 'node_modules', name), path('node_modules', name));
    [bucket, rig] = await Promise.all([startBucket(path('s3')), elementRig()]);
    // Other radars' data stands in for these two.
    await bucket.put('2005/08/29/KLIX/KLIX20050829_130000', readFileSync(HARVEY));
    await bucket.put('2017/08/26/KCRP/KCRP20170826_044114_V06', readFileSync(HARVEY));
    await bucket.put('KHDC/1/20260328-201457-001-E', Buffer.concat(bytesOf(CHUNKS)));
  });
  afterAll(() => Promise.all([bucket.close(), rig.close()]));

  it('on the command line', async () => {
    for (const line of samples('sh', ...PAGES)
      .join('')
      .split('\n')
      .filter((text) => text.startsWith('xvad '))) {
      const args = line.split(' ').slice(1);
      if (/--from|watch|profile --track/.test(line)) args.push('--endpoint', bucket.endpoint);
      const command = start(args, { cwd: path(), env: { ...process.env, XDG_CACHE_HOME: path('cache') } });
      if (/view|watch/.test(line)) await command.printed(/http:|newest scan/).finally(command.stop);
      else expect([line, (await command.done).status]).toEqual([line, 0]);
    }
  });

  it('in Node', () => {
    for (const code of samples('js', 'docs/library.md')) {
      writeFileSync(path('sample.mjs'), code);
      const { status, stdout, stderr } = spawnSync(process.execPath, ['sample.mjs'], { cwd: path(), encoding: 'utf8' });
      expect([status, stderr, /undefined|NaN|^$/.test(stdout)]).toEqual([0, '', false]);
    }
  });

  it('in a page', async () => {
    const { routes } = rig.server;
    const served = {
      ...FILES,
      'ol.js': 'node_modules/ol/dist/ol.js',
      'ol.css': 'node_modules/ol/ol.css',
      'xvad-layer.global.js': 'packages/layer/dist/xvad-layer.global.js',
    };
    for (const [name, file] of Object.entries(served)) routes[`/${name}`] = readFileSync(file);
    routes['/harvey.json'] = (await start(['profile', HARVEY, '--format', 'json']).done).stdout;
    const map = '<div id="map" style="height: 600px"></div>';
    const withMap = `${map}<script src="ol.js"></script><script>myMap = new ol.Map({ target: 'map', view: new ol.View({ center: [0, 0], zoom: 2 }) })</script>`;
    const pages = [withMap + samples('html', 'README.md'), ...samples('html', 'docs/element.md')];
    for (const [i, code] of samples('js', 'docs/element.md').entries()) {
      writeFileSync(
        path('sample.js'),
        `import Map from 'ol/Map.js'; import View from 'ol/View.js';\nconst myMap = new Map({ target: 'map', view: new View({ center: [0, 0], zoom: 2 }) });\n${code}`,
      );
      const [{ output }] = await build({
        configFile: false,
        logLevel: 'error',
        build: { lib: { entry: path('sample.js'), formats: ['es'] }, write: false },
      });
      for (const { fileName, code } of output) routes[`/${fileName}`] = code;
      routes[`/sample${i}.js`] = output[0].code;
      pages.push(
        `${map}<xvad-layer src="harvey.json"></xvad-layer><script type="module" src="sample${i}.js"></script>`,
      );
    }
    for (const html of pages) {
      routes['/sample.html'] = `<!doctype html>${html}`;
      const page = await rig.open('/sample.html');
      await page.locator('.xvad-barbs canvas').waitFor();
      if (html.includes('global.js')) expect(await page.locator('.summary').innerText()).toContain('Harvey');
    }
    expect([pages.length, rig.faults]).toEqual([4, []]);
  });
});
