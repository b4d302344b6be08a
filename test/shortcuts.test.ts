import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { analyzeVolume } from '@xvad/core/internal';
import { readVolume } from '@xvad/level2';
import { readNeeded } from '@xvad/level2/internal';
import { expect, it } from 'vitest';
import { scratch, xvad } from './support/cli.ts';
import { describeWith } from './support/needs.ts';
import { BENCHMARK_VOLUME, bytesOf, CHUNKS, HARVEY, REFERENCE, sample } from './support/samples.js';

const path = scratch();
const REQUESTS = [
  { methods: ['xvad'], options: {} },
  { methods: ['vad'], options: { heights: [500, 2000, 9000], targetRangeM: 15_000 } },
  { methods: ['xvad'], options: { heights: [10] } },
  { methods: ['harmonic', 'xvad'], options: { heights: 'boundary-layer' } },
  { methods: ['xvad'], options: { heights: [12_000] }, findCenter: true },
];

describeWith(['shared', 'bzip2'], 'skipping records and using threads change no result', () => {
  const expectSame = async (source, options = {}) => {
    const whole = await readVolume(source, options);
    for (const request of REQUESTS)
      expect(analyzeVolume(await readNeeded([source].flat(), options, request), request)).toEqual(
        analyzeVolume(whole, request),
      );
  };
  const cutsFor = async (source, onlyFor) => (await readVolume(source, { onlyFor })).sweeps.map(({ cut }) => cut);

  it.each(Object.keys(REFERENCE))('on %s', (name) => expectSame(bytesOf(sample(name)), { name }));

  it.each([13, 16, 38])('on the first %i chunks of a scan', async (count) => {
    await expectSame(bytesOf(CHUNKS).slice(0, count), { partial: true });
    await expectSame(bytesOf(CHUNKS).slice(0, count));
  });

  it('though most cuts are never unpacked', async () => {
    // Cut 6 is where the guard looks for a storm.
    expect(await cutsFor(readFileSync(BENCHMARK_VOLUME), { heights: [500] })).toEqual([2, 4, 6]);
    expect(await cutsFor(readFileSync(BENCHMARK_VOLUME), {})).not.toContain(11);
  });

  it('when a chunk is missing, which is said', async () => {
    const chunks = bytesOf(CHUNKS).toSpliced(3, 1);
    await expectSame(chunks);
    expect((await readVolume(chunks)).warnings).toEqual([expect.stringMatching(/damaged/)]);
  });

  it.each([
    ['elevation', (metadata, at) => metadata.writeUInt16BE(1000, at + 46)],
    ['radial count', (metadata, at) => metadata.writeUInt8(0, at + 4)],
  ])('when the scan pattern gives a wrong %s', async (_, spoil) => {
    const [first, ...rest] = bytesOf(CHUNKS);
    const metadata = execFileSync('bzip2', ['-dc'], { input: first.subarray(28) });
    spoil(metadata, 2432 * Array.from({ length: 134 }, (_, i) => metadata[2432 * i + 15]).indexOf(5) + 28 + 22);
    const packed = execFileSync('bzip2', ['-c'], { input: metadata });
    const head = Buffer.from(first.subarray(0, 28));
    head.writeInt32BE(packed.length, 24);
    await expectSame([Buffer.concat([head, packed]), ...rest]);
  });

  it('with any number of threads, and jobs that are split merge to the same', () => {
    const json = (...args) => xvad(['profile', ...args, '--format', 'json']).stdout;
    const together = json(BENCHMARK_VOLUME, HARVEY, CHUNKS, '--threads', '1');
    expect(json(CHUNKS, HARVEY, BENCHMARK_VOLUME, '--threads', '3')).toBe(together);
    xvad(['profile', BENCHMARK_VOLUME, '--threads', '4', '-o', path('a.json')]);
    xvad(['profile', HARVEY, CHUNKS, '-o', path('b.json')]);
    expect(json(path('a.json'), path('b.json'), path('a.json'))).toBe(together);
    expect(JSON.parse(together).profiles).toHaveLength(3);
  });
});
