import { basename } from 'node:path';
import { elementRig } from '../support/element.js';
import { BENCHMARK_VOLUME } from '../support/samples.js';

/** Loads the volume into the element on a fresh page. Gives the time until it is drawn, and the longest task meanwhile. */
export async function loadInChromium(rounds) {
  const rig = await elementRig();
  const runs = [];
  for (let i = 0; i < rounds; i++) {
    const page = await rig.open();
    const run = await page.evaluate(
      async (src) => {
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
        add({ map, src, autoFit: true });
        await next('load');
        await painted(map);
        const ms = performance.now() - start;
        await new Promise((resolve) => setTimeout(resolve, 500));
        return { ms, longestTaskMs: Math.max(...tasksMs) };
      },
      `/data/level2/${basename(BENCHMARK_VOLUME)}`,
    );
    runs.push(run);
  }
  await rig.close();
  return runs;
}
