// Times each stage of one volume on one thread, in a fresh process and then warmed up. Prints JSON.
import { readFileSync } from 'node:fs';
import { createResult } from '../../packages/core/dist/index.js';
import { analyzeVolume } from '../../packages/core/dist/internal.js';
import { readVolume } from '../../packages/level2/dist/index.js';
import { toTable } from '../../packages/products/dist/index.js';
import { middle } from '../support/samples.js';
import { timed } from './measure.js';

async function once() {
  const [read, bytes] = await timed(() => readFileSync(process.argv[2]));
  const [decode, volume] = await timed(() => readVolume(bytes, { onlyFor: {} }));
  const [fit, { profiles }] = await timed(() => analyzeVolume(volume, { methods: ['xvad'], options: {} }));
  const [write] = await timed(() => toTable(createResult(profiles)));
  const [decodeAll, whole] = await timed(() => readVolume(bytes));
  const [fits] = await timed(() => analyzeVolume(whole, { methods: ['vad', 'xvad', 'harmonic'], options: {} }));
  const [center] = await timed(() => analyzeVolume(whole, { methods: [], options: {}, findCenter: true }));
  return {
    'Read the file': read,
    'Unpack and parse what `xvad` needs': decode,
    'Dealias and fit `xvad`': fit,
    'Write the table': write,
    '(Unpack and parse every record)': decodeAll,
    '(Dealias and fit three methods)': fits,
    '(Look for a center)': center,
  };
}

const runs = [];
for (let i = 0; i < 8; i++) runs.push(await once());
console.log(
  JSON.stringify(
    Object.keys(runs[0]).map((stage) => [stage, runs[0][stage], middle(runs.slice(1).map((run) => run[stage]))]),
  ),
);
