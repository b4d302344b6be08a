import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { elementRig, showStorm } from '../support/element.js';
import { BENCHMARK_VOLUME } from '../support/samples.js';
import { DIRECT_HIT } from '../validation/direct-hit.js';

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

/** Loads the element on a fresh page. Gives the time until its winds are drawn, and the longest task meanwhile. */
export async function loadInChromium(properties, rounds) {
  const rig = await elementRig();
  for (const name of LANDFALL) rig.server.routes[`/${name}`] = readFileSync(join(DIRECT_HIT, 'radar', name));
  rig.server.routes['/track'] = readFileSync(
    join(
      DIRECT_HIT,
      readdirSync(DIRECT_HIT).find((name) => name.startsWith('track')),
    ),
  );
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

/** From OpenLayers' click to the panel's answer and the map's next frame, for clicks at several places. */
export async function timeClicks(volumes) {
  const rig = await elementRig();
  for (const [i, bytes] of volumes.entries()) rig.server.routes[`/scan${i}`] = Buffer.from(bytes);
  const page = await rig.open();
  await showStorm(page, { src: volumes.map((_, i) => `/scan${i}`), track: undefined, autoFit: true });
  const timesMs = await page.evaluate(async () => {
    const all = [];
    for (let i = 0; i < 5; i++) {
      await new Promise((resolve) => setTimeout(resolve, 700));
      const start = performance.now();
      map.dispatchEvent({ type: 'singleclick', pixel: [430 + 23 * i, 600 - 19 * i] });
      const { profile } = await next('select');
      map.renderSync();
      if (profile.place) all.push(performance.now() - start);
    }
    return all;
  });
  await rig.close();
  return timesMs;
}
