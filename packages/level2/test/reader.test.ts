import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { inspectVolume, simulate, windProfile } from '@xvad/core';
import { findSite, listSites, readVolume, writeVolume } from '@xvad/level2';
import { Level2Radar } from 'nexrad-level-2-data';
import { describe, expect, it } from 'vitest';
import { describeWith } from '../../../test/support/needs.ts';
import { HARVEY, sample } from '../../../test/support/samples.js';
import { Random } from '../../core/dist/emulator/random.js';
import { ByteSink } from '../../unpack/dist/byte-sink.js';
import { ScriptBlockDecoder } from '../../unpack/dist/bzip2/block-script.js';
import { bunzip2, bunzip2Into } from '../../unpack/dist/bzip2/bunzip2.js';
import { uncompress } from '../../unpack/dist/lzw.js';

const { volume } = simulate({ vcp: 21, maxRangeM: 50_000 });
const gzipped = Buffer.from(writeVolume(volume));
const plain = gunzipSync(gzipped);
const pack = (program, input, ...flags) => execFileSync(program, ['-c', '-f', ...flags], { input, maxBuffer: 2 ** 28 });
const summarize = async (bytes, options) => inspectVolume(await readVolume(bytes, options));
const expected = inspectVolume(volume);

describe('a written volume', () => {
  it('reads back whole, gzipped, plain, in two gzip members or as an ArrayBuffer', async () => {
    const members = Buffer.concat([gzipSync(plain.subarray(0, 500_000)), gzipSync(plain.subarray(500_000))]);
    for (const bytes of [gzipped, plain, members, new Uint8Array(plain).buffer])
      expect(await summarize(bytes)).toEqual(expected);
    expect((await readVolume(plain, { reflectivity: true })).reflectivity[0].codes).toEqual(
      volume.reflectivity[0].codes,
    );
  });

  it('is read by nexrad-level-2-data', () => {
    const radar = new Level2Radar(gzipped, { logger: false });
    const sums = radar
      .listElevations()
      .map((cut) => radar.data[cut].flatMap(({ record }) => record.velocity.moment_data).reduce((a, b) => a + b, 0));
    expect(sums).toEqual(expected.sweeps.map(({ velocitySumMs }) => velocitySumMs));
    expect(radar.vcp.record.pattern_number).toBe(21);
  });

  it('keeps 16-bit velocities', async () => {
    const sweeps = volume.sweeps.map((sweep) => ({
      ...sweep,
      scale: 20,
      offset: 1290,
      codes: Uint16Array.from(sweep.codes, (code) => 10 * code),
    }));
    expect(await summarize(writeVolume({ ...volume, sweeps }))).toEqual(expected);
  });
});

describeWith(['bzip2', 'compress'], 'decompressors', () => {
  const random = new Random(3);
  const inputs = {
    'one byte': Buffer.from('a'),
    zeros: Buffer.alloc(3_000_000),
    periodic: Buffer.from('abc'.repeat(50_000)),
    'runs round four': Buffer.from(Array.from({ length: 600 }, (_, i) => String(i % 7).repeat(i % 262)).join('')),
    random: Buffer.from(Array.from({ length: 400_000 }, () => 256 * random.uniform())),
    skewed: Buffer.from(Array.from({ length: 1_200_000 }, () => -2 * Math.log(random.uniform()))),
    radar: plain,
  };

  it.each(Object.keys(inputs))('undo the system’s own programs on %s', (name) => {
    const input = inputs[name];
    const outputs = [
      ...['-1', '-9'].map((level) => bunzip2(pack('bzip2', input, level), 2 ** 26)),
      bunzip2Into(pack('bzip2', input), new ByteSink(0, 2 ** 26), new ScriptBlockDecoder()),
      ...['-b12', '-b16'].map((width) => uncompress(pack('compress', input, width), 2 ** 26)),
    ];
    expect(outputs.map(({ bytes, damaged }) => !damaged && input.equals(bytes))).toEqual(Array(5).fill(true));
  });

  it('end rightly on a run of any length', () => {
    for (let length = 1; length < 45; length++) {
      const input = Buffer.from(`${'abcdefghijklmnopqrst'.slice(length % 20)}${'z'.repeat(length >> 2)}`);
      expect(Buffer.from(bunzip2(pack('bzip2', input), 2 ** 26).bytes)).toEqual(input);
    }
  });

  it('open a volume in whole-file bzip2, two bzip2 streams and .Z', async () => {
    const streams = Buffer.concat([pack('bzip2', plain.subarray(0, 500_000)), pack('bzip2', plain.subarray(500_000))]);
    for (const bytes of [pack('bzip2', plain), streams, pack('compress', plain)])
      expect(await summarize(bytes)).toEqual(expected);
  });

  it('give nothing from a bzip2 block that fails its checksum', () => {
    const packed = pack('bzip2', inputs.random, '-1');
    packed[150_000] ^= 1;
    const { bytes, damaged } = bunzip2(packed, 2 ** 26);
    expect(damaged).toBe(true);
    expect(bytes.length).toBeGreaterThan(99_000);
    expect(inputs.random.subarray(0, bytes.length).equals(bytes)).toBe(true);
  });
});

describe('bad input', () => {
  it.each([
    ['empty-input', Buffer.alloc(0), /empty/],
    ['wrong-format', Buffer.from('<?xml version="1.0"?><Error><Code>NoSuchKey</Code></Error>'), /web page/],
    ['wrong-format', Buffer.from('SDUS54 KCRP 260441\r\r\nNVWCRP'), /Level III/],
    ['wrong-format', Buffer.alloc(9000, 'text '), /not a NEXRAD Level II/],
    ['no-velocity', plain.subarray(0, 24), /no radials/],
    ['corrupt-input', gzipped.subarray(0, 300), /cut short/],
  ])('gives %s', async (code, bytes, cause) => {
    const error = await readVolume(bytes, { name: 'a.bin' }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code, message: expect.stringMatching(/^a\.bin: .*; .*$/) });
    expect(error.message).toMatch(cause);
  });

  it.each([
    ['gzip', gzipped],
    ['plain', plain],
  ])('a %s file cut short gives its low winds', async (_, bytes) => {
    const { levels, warnings } = windProfile(await readVolume(bytes.subarray(0, bytes.length * 0.6)));
    expect([levels[0].status, levels[0]]).toEqual(['ok', windProfile(volume).levels[0]]);
    expect(warnings).toEqual([expect.stringMatching(/cut short/)]);
  });

  it('gets past garbage among plain messages', async () => {
    const { sweeps, warnings } = await summarize(Buffer.from(plain).fill(0xff, 400_000, 410_000));
    expect(sweeps.slice(1)).toEqual(expected.sweeps.slice(1));
    expect(sweeps[0].radials).toBeGreaterThan(340);
    expect(warnings).toEqual([expect.stringMatching(/damaged/)]);
  });

  it('notices a gzip checksum that is wrong', async () => {
    const bytes = Buffer.from(gzipped);
    bytes[bytes.length - 6] ^= 1;
    expect((await summarize(bytes)).warnings).toEqual([expect.stringMatching(/damaged/)]);
  });
});

describeWith(['shared'], 'real files', () => {
  it('lose only the record that is damaged, and nothing to a damaged size', async () => {
    const bytes = readFileSync(HARVEY);
    const starts = [];
    for (let at = 24; at < bytes.length; at += 4 + Math.abs(bytes.readInt32BE(at))) starts.push(at);
    bytes.writeInt32BE(12345, starts[7]);
    bytes[starts[9] + 5000] ^= 0x10;
    expect(await summarize(bytes)).toMatchObject({
      sweeps: [{ radials: 600 }],
      warnings: [expect.stringMatching(/damaged/)],
    });
  });

  it('say when there is no velocity', async () => {
    await expect(readVolume(readFileSync(sample('level2/KJKL_20240227_102059')))).rejects.toThrow(/no radials/);
    await expect(readVolume(readFileSync(sample('level2/Level2_KLBB_single_chunk')))).rejects.toThrow(
      /none of its cuts/,
    );
  });

  it('take a missing site from the option, then the name', async () => {
    const bytes = readFileSync(sample('level2/KTLX19910720_160529.gz'));
    const named = await summarize(bytes, { name: 'data/KAMX/6500KTLX19910720_160529.gz' });
    expect(named).toMatchObject({
      site: { id: 'KTLX' },
      sweeps: [{ radials: 253 }],
      warnings: [expect.stringMatching(/cut short/)],
    });
    expect((await summarize(bytes, { name: 'KTLX1991', site: 'koun' })).site.id).toBe('KOUN');
    await expect(readVolume(bytes, { name: 'x.gz' })).rejects.toThrow(/x\.gz: .*which radar.*--site/);
    await expect(readVolume(bytes, { site: 'KZZZ' })).rejects.toThrow(/"KZZZ" is not a known radar/);
  });

  it('the site table has every station in NCEI’s list, at its antenna’s height', () => {
    const rows = readFileSync(sample('sites/nexrad-stations.txt'), 'utf8').trim().split('\n').slice(2);
    for (const row of rows) expect(findSite(row.slice(9, 13)).longitude).toBeCloseTo(Number(row.slice(116, 126)), 3);
    expect(listSites().length).toBeGreaterThan(rows.length);
    expect(findSite('klix').antennaHeightM).toBe(55);
  });
});
