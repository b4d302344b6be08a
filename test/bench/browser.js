import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findSite } from '../../dist/index.js';
import { elementRig, showStorm } from '../support/element.js';
import { BENCHMARK_VOLUME } from '../support/samples.js';
import { DIRECT_HIT } from '../validation/direct-hit.js';
import { townsRound } from '../validation/landfalls.js';

const LANDFALL = readdirSync(join(DIRECT_HIT, 'radar')).filter((name) => name.startsWith('KLIX'));
export const LOADS = {
  'The volume': { src: `/data/level2/${basename(BENCHMARK_VOLUME)}` },
  // With a place, every scan has its wind there, and the areas are drawn.
  'The 25 scans of the direct hit, with its track and a town': {
    src: LANDFALL.map((name) => `/${name}`),
    track: '/track',
    at: '30.4,-89.9',
  },
};

async function landfallRig() {
  const rig = await elementRig();
  for (const name of LANDFALL) rig.server.routes[`/${name}`] = readFileSync(join(DIRECT_HIT, 'radar', name));
  rig.server.routes['/track'] = readFileSync(join(DIRECT_HIT, 'track.csv'));
  return rig;
}

/** Loads the element on a fresh page. Gives the time until its winds are drawn, and the longest task meanwhile. */
export async function loadInChromium(properties, rounds) {
  const rig = await landfallRig();
  const runs = [];
  for (let i = 0; i < rounds; i++) {
    const page = await rig.open();
    const run = await page.evaluate(async (given) => {
      const map = makeMap();
      await painted(map);
      // Let the page finish starting, so that its own work is not counted.
      await new Promise((resolve) => setTimeout(resolve, 1000));
      // The browser reports only tasks of 50 ms or more.
      const tasksMs = [0];
      new PerformanceObserver((list) => tasksMs.push(...list.getEntries().map(({ duration }) => duration))).observe({
        type: 'longtask',
      });
      const start = performance.now();
      add({ map, ...given, autoFit: true });
      await next('load');
      await painted(map);
      const ms = performance.now() - start;
      await new Promise((resolve) => setTimeout(resolve, 1000));
      return { ms, longestTaskMs: Math.max(...tasksMs) };
    }, properties);
    runs.push(run);
  }
  await rig.close();
  return runs;
}

const BYTES_PER_MS = 1250;

/** The same over a link of 10 Mbit/s. Gives the times until a wind is drawn, and until the last byte is sent. */
export async function loadSlowly() {
  const rig = await elementRig();
  const bytes = readFileSync(BENCHMARK_VOLUME);
  rig.server.routes['/slow'] = (_, response) => {
    const startMs = performance.now();
    let sent = 0;
    response.writeHead(200, { 'content-length': bytes.length });
    const timer = setInterval(() => {
      const due = Math.min(Math.floor((performance.now() - startMs) * BYTES_PER_MS), bytes.length);
      response.write(bytes.subarray(sent, due));
      sent = due;
      if (sent === bytes.length) clearInterval(timer) ?? response.end();
    }, 20);
  };
  const page = await rig.open();
  const firstMs = await page.evaluate(async () => {
    const start = performance.now();
    const map = makeMap();
    const winds = add({ map, src: '/slow', autoFit: true });
    const ended = next('load');
    while (!featuresOf(winds).some((feature) => feature.get('speed_kt'))) await new Promise(requestAnimationFrame);
    await painted(map);
    const ms = performance.now() - start;
    return ended.then(() => ms);
  });
  await rig.close();
  return { firstMs, lastMs: bytes.length / BYTES_PER_MS };
}

/** With the 25 scans and 100 places: the times from each kind of input until the panel has answered and the map is drawn. */
export async function timeInputs() {
  const rig = await landfallRig();
  const page = await rig.open();
  const places = townsRound(findSite('KLIX'), 100, 70).map((place, i) => ({ ...place, name: `Town ${i}` }));
  const src = LANDFALL.map((name) => `/${name}`);
  await showStorm(page, { src, track: '/track', places, height: 'core', underlay: 'auto', autoFit: true });
  const timesMs = await page.evaluate(async () => {
    const slider = winds.shadowRoot.querySelector('[type=range]');
    const slide = (value) => Object.assign(slider, { value }).dispatchEvent(new Event('input'));
    const click = (type, i) => map.dispatchEvent({ type, pixel: [300 + 23 * i, 500 - 19 * i] });
    const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
    const inputs = {
      'A click on the map': (i) => click('singleclick', i),
      'A click in the list': (i) => winds.shadowRoot.querySelectorAll('.places tbody tr')[3 * i].click(),
      'A step back through the scans': (i) => slide(23 - i),
      'A step into the outlook': (i) => slide(25 + i),
    };
    const all = {};
    for (const [name, input] of Object.entries(inputs)) {
      all[name] = [];
      for (let i = 0; i < 9; i++) {
        await wait(700);
        // As OpenLayers does it.
        if (name.endsWith('map')) await Promise.all([wait(250), click('click', i)]);
        const [start, selected] = [performance.now(), next('select')];
        input(i);
        await selected;
        map.renderSync();
        // Reading a size makes the browser lay the panel out.
        if (winds.shadowRoot.querySelector('.panel').offsetHeight) all[name].push(performance.now() - start);
      }
    }
    return all;
  });
  await rig.close();
  return timesMs;
}
