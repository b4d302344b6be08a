import { execFileSync } from 'node:child_process';
import { truncateSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { LIMITS, simulate, windProfile } from '@xvad/core';
import { readVolume, writeVolume } from '@xvad/level2';
import { readTracks } from '@xvad/tracks';
import { expect, it, vi } from 'vitest';
import { scratch, xvad } from './support/cli.ts';
import { describeWith } from './support/needs.ts';

const path = scratch();
const MB = 2 ** 20;
const { volume } = simulate({ vcp: 21, maxRangeM: 5000 });
const plain = gunzipSync(writeVolume({ ...volume, reflectivity: [] }));
const repeat = (bytes, count) => Buffer.concat(Array(count).fill(bytes));
const refusal = (cause) => ({ code: 'limit-exceeded', message: expect.stringMatching(cause) });

it('a file over the limit is refused before it is read', () => {
  writeFileSync(path('huge'), '');
  truncateSync(path('huge'), LIMITS.inputBytes + 1);
  expect(xvad(['profile', path('huge')])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/huge: .*limit of 256 MB/),
  });
});

it('too many radials, gates, heights or track rows are refused', async () => {
  await expect(readVolume(Buffer.concat([plain, repeat(plain.subarray(24 + 134 * 2432), 31)]))).rejects.toMatchObject(
    refusal(/100000 radials/),
  );
  const wide = { ...volume.sweeps[0], gateCount: LIMITS.gates + 1, codes: new Uint8Array(360 * (LIMITS.gates + 1)) };
  await expect(readVolume(writeVolume({ ...volume, sweeps: [wide] }))).rejects.toMatchObject(refusal(/4001 gates/));
  expect(() => windProfile(volume, { heights: Array.from({ length: 1001 }, (_, i) => i) })).toThrow(/limit of 1000/);
  expect(() => readTracks('a\n'.repeat(LIMITS.trackRows + 1))).toThrow(/more than 1000000 rows/);
});

it('a gzip that unpacks to 8 GB is refused, with Node’s zlib and without', async () => {
  const bomb = repeat(gzipSync(Buffer.alloc(64 * MB)), 128);
  await expect(readVolume(bomb)).rejects.toMatchObject(refusal(/unpacks to over the limit of 512 MB/));
  const native = vi.spyOn(process, 'getBuiltinModule').mockReturnValue({ gunzipSync: () => undefined });
  await expect(readVolume(bomb)).rejects.toMatchObject(refusal(/512 MB/));
  expect((await readVolume(writeVolume(volume))).warnings).toEqual([]);
  native.mockRestore();
});

describeWith(['bzip2', 'compress'], 'other small files that unpack to gigabytes', () => {
  const pack = (program, megabytes) =>
    execFileSync('sh', ['-c', `head -c ${megabytes * MB} /dev/zero | ${program} -c`]);
  const asRecords = (stream, count) => {
    const size = Buffer.alloc(4);
    size.writeInt32BE(stream.length);
    return Buffer.concat([plain.subarray(0, 24), repeat(Buffer.concat([size, stream]), count)]);
  };

  it.each([
    ['whole-file bzip2', () => repeat(pack('bzip2', 30), 1000), /512 MB/],
    ['many bzip2 records', () => asRecords(pack('bzip2', 30), 1000), /512 MB/],
    ['one bzip2 record', () => asRecords(repeat(pack('bzip2', 30), 1000), 1), /32 MB/],
    ['endless records', () => asRecords(pack('bzip2', 1), LIMITS.records + 1), /5000 records/],
    ['.Z', () => pack('compress', 520), /512 MB/],
  ])('are refused: %s', async (_, make, cause) => {
    await expect(readVolume(make())).rejects.toMatchObject(refusal(cause));
  });
});
