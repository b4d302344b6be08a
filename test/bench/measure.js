import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.js';
import { middle } from '../support/samples.js';

export const here = (name) => join(ROOT, 'test/bench', name);
export const node = (...args) => [process.execPath, '--require', here('report-usage.cjs'), ...args];
export const xvad = (...args) => node(join(ROOT, 'packages/cli/bin/xvad.js'), ...args);

export const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;
export const memory = ({ megabytes }) => (megabytes ? `${Math.round(megabytes)} MB` : '–');
export const times = (ratio) => `${ratio.toFixed(1)}×`;

function runOnce([program, ...args]) {
  const start = performance.now();
  const { output, status } = spawnSync(program, args, {
    stdio: ['ignore', program === 'bzip2' ? 'ignore' : 'pipe', 'ignore', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  const [kilobytes, microseconds] = String(output[3]).split(' ');
  return {
    ms: performance.now() - start,
    megabytes: Number(kilobytes) / 1024,
    cpuMs: Number(microseconds) / 1000,
    status,
    stdout: String(output[1]),
  };
}

/** Runs whole processes in turn, so that a slow spell of the machine falls on all alike. Gives each one's medians. */
export function race(commands, rounds) {
  const runs = Array.from({ length: rounds }, () => commands.map(runOnce));
  return commands.map((_, i) => ({
    ...runs[0][i],
    ms: middle(runs.map((round) => round[i].ms)),
    cpuMs: middle(runs.map((round) => round[i].cpuMs)),
    megabytes: middle(runs.map((round) => round[i].megabytes)),
  }));
}

export async function timed(work) {
  const start = performance.now();
  const value = await work();
  return [performance.now() - start, value];
}
