import { readFileSync, writeFileSync } from 'node:fs';
import { createResult, readResult, simulate, windProfile } from '@xvad/core';
import { analyze } from '@xvad/pipeline';
import { plotVwp, streamProduct, toCsv, toGeoJson, toJson, toKml } from '@xvad/products';
import { unzipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { compactStore } from '../packages/pipeline/dist/platform/node.js';
import { scratch, xvad } from './support/cli.ts';
import { describeWith } from './support/needs.ts';
import { HARVEY } from './support/samples.js';

const path = scratch();
const { volume } = simulate({ vcp: 21, maxRangeM: 50_000, distanceM: 200_000 });
const profile = windProfile(volume);
const iso = (minutes) => `${new Date(Date.UTC(2005, 7, 28) + 60_000 * minutes).toISOString().slice(0, 19)}Z`;
const series = (count, one = profile) =>
  createResult(Array.from({ length: count }, (_, i) => ({ ...one, time: iso(5 * i) })));
const whole = (...given) => Buffer.concat([...streamProduct(...given)]);

describe('products stream', () => {
  it('as the same text that the whole-file functions give', () => {
    const result = series(3);
    expect(['json', 'csv', 'kml'].map((format) => String(whole(result, format)))).toEqual([
      toJson(result),
      toCsv(result),
      toKml(result),
    ]);
    expect(JSON.parse(whole(result, 'geojson'))).toEqual(toGeoJson(result));
    expect(Buffer.from(unzipSync(whole(result, 'kmz'))['doc.kml']).toString()).toMatch(
      /<\/Folder>\n<\/Document><\/kml>\n$/,
    );
  });

  it.each(['geojson', 'csv', 'json'])(
    '%s gives its first bytes before it has looked at the last scan’s winds',
    (format) => {
      const result = series(200);
      const last = result.profiles.at(-1).levels.map((level) => ({ ...level }));
      const read = vi.fn(() => 1);
      Object.defineProperty(last[0], 'rmsMs', { get: read, enumerable: true });
      result.profiles[199].levels = last;
      const chunks = streamProduct(result, format)[Symbol.iterator]();
      chunks.next();
      expect(read).not.toHaveBeenCalled();
      Array.from(chunks);
      expect(read).toHaveBeenCalled();
    },
  );

  it('from the command as from the library', () => {
    writeFileSync(path('two.json'), toJson(series(2)));
    expect(JSON.parse(xvad(['profile', path('two.json'), '--format', 'geojson']).stdout)).toEqual(toGeoJson(series(2)));
  });

  it('from packed profiles, as from plain ones, with many places and wind areas', async () => {
    const near = simulate({ vcp: 21, maxRangeM: 120_000 }).volume;
    const places = Array.from({ length: 12 }, (_, i) => ({ latitude: 29.6 + i / 40, longitude: -89.7 }));
    const { profiles } = await analyze(near, { methods: ['vad', 'xvad', 'harmonic'], places, areas: [1500] });
    const plain = createResult([0, 5].flatMap((minutes) => profiles.map((one) => ({ ...one, time: iso(minutes) }))));
    const packed = createResult(plain.profiles.map(compactStore().pack));
    expect(String(whole(plain, 'geojson'))).toMatch(/"kind":"area".*"kind":"wind"[^\n]*"featured":true/s);
    for (const format of ['json', 'geojson', 'csv', 'kml'])
      expect(whole(packed, format).equals(whole(plain, format)), format).toBe(true);
  });

  it('a long KML has closed folders and hidden rings, and warns past the web version’s limits', () => {
    const told = [];
    const [short, long] = [20, 80].map((count) => toKml(series(count), { onWarning: (message) => told.push(message) }));
    expect([
      /checkHideChildren/.test(short),
      /<name>Rings<\/name><visibility>0<\/visibility><Style><ListStyle>/.test(long),
    ]).toEqual([false, true]);
    expect(told).toEqual([
      expect.stringContaining(`${long.match(/<Placemark>/g).length.toLocaleString('en-US')} features`),
    ]);
  });

  it.each([28, -20])('pennants go counterclockwise at %i°', (latitude) => {
    const kml = toKml(
      createResult([windProfile(simulate({ latitude, vcp: 21, maxRangeM: 40_000 }).volume, { heights: [1000] })]),
    );
    const [a, b, c] = /<LinearRing><coordinates>([^<]*)/
      .exec(kml)[1]
      .split(' ')
      .map((tuple) => tuple.split(',').map(Number));
    expect((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).toBeGreaterThan(0);
  });

  it('a saved result over the limit for radar files opens whole', () => {
    const result = { ...series(2), tracks: undefined, note: [{ text: '}]"\\' }, 7] };
    const text = toJson(result).replace('"levels"', `${' '.repeat(270 * 2 ** 20)}"levels"`);
    writeFileSync(path('large.json'), text);
    expect(readResult(readFileSync(path('large.json')))).toEqual(result);
    expect(xvad(['profile', path('large.json'), '--format', 'csv'])).toMatchObject({
      status: 0,
      stdout: toCsv(result),
    });
  });
});

describe('the time-height plot', () => {
  const columns = (svg) => [...svg.matchAll(/data-time="([^"]*)" data-height="304.8"/g)].map(([, time]) => time);

  it('fits 300 scans in its width, and draws the strongest', () => {
    const result = series(300);
    result.profiles[137].levels = profile.levels.map((level) => ({ ...level, speedMs: level.speedMs + 9 }));
    const svg = plotVwp(result, { width: 800 });
    expect([/^<svg[^>]* width="800"/.test(svg), columns(svg).length < 30, columns(svg).includes(iso(5 * 137))]).toEqual(
      [true, true, true],
    );
  });

  it('puts a scan at its time, marks a gap, and lines radars up', () => {
    const bare = { ...profile, levels: [{ heightM: 304.8, status: 'ND', reason: 'noise' }] };
    const other = { ...bare, site: { ...bare.site, id: 'KTWO' } };
    const result = createResult([
      ...[0, 10, 20, 100].map((minutes) => ({ ...bare, time: iso(minutes) })),
      { ...other, time: iso(20) },
    ]);
    const svg = plotVwp(result, { width: 900 });
    const xs = [...svg.matchAll(/<\/title><text x="([\d.]+)"/g)].map(([, x]) => Number(x));
    expect(xs.map((x) => Math.round((100 * (x - xs[0])) / (xs[3] - xs[0])))).toEqual([0, 10, 20, 100, 20]);
    expect(svg).toContain('no scans for 80 min');
  });

  it.each([
    [[0, 3420], 1],
    [[0, 5, 185, 3605], 2],
    [[0, 360, 720, 1080, 1440], 0],
  ])('marks the gaps among the few scans %j', (minutes, count) => {
    const svg = plotVwp(createResult(minutes.map((minute) => ({ ...profile, time: iso(minute) }))));
    expect(svg.split('class="gap"').length - 1).toBe(count);
  });

  it('marks a gap of 57 hours', () => {
    const times = [0, 5, 10, 3430, 3435].map(iso);
    expect(plotVwp(createResult(times.map((time) => ({ ...profile, time }))))).toMatch(/no scans for 2 days/);
  });
});

describe('what people type', () => {
  it.each([
    ['knots', /kt/],
    ['m/s', /m\/s/],
    ['KPH', /km\/h/],
  ])('--units %s', (units, label) => {
    writeFileSync(path('one.json'), toJson(series(1)));
    expect(xvad(['profile', path('one.json'), '--units', units]).stdout).toMatch(label);
  });

  describeWith(['shared'], 'heights above the ground', () => {
    it('start from the ground that the file gives', () => {
      const [{ groundHeightM, levels }] = JSON.parse(
        xvad(['profile', HARVEY, '--heights', '300,500m agl', '--format', 'json']).stdout,
      ).profiles;
      // NCEI's older station list has the ground at KCRP at 45 ft.
      expect([groundHeightM, levels.map(({ heightM }) => heightM)]).toEqual([14, [314, 514]]);
      expect(xvad(['profile', HARVEY, '--heights', '1000ft AGL']).stdout).toMatch(/AGL.*\n.*\n *1046 +1000 +30\d/);
      expect(xvad(['profile', HARVEY, '--heights', '1000ft AGL', '--format', 'csv']).stdout).toMatch(
        /,height_agl_m,height_agl_ft,zone,storm_forecast\n.*,304.8,1000,,\n$/,
      );
    });
  });
});
