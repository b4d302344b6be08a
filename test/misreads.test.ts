// Radar files that would give a wrong wind with no warning, by their kind.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulate } from '@xvad/core';
import { reverseVelocities } from '@xvad/core/internal';
import { analyze, readVolumes } from '@xvad/pipeline';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratch, xvad } from './support/cli.ts';
import { elementRig, showStorm } from './support/element.js';
import { cfRadial2Tree, cfRadialTree, hdf5File, odimTree } from './support/hdf5.js';
import { describeWith } from './support/needs.ts';
import { collect, SHARED, sample, sourcesOf, vectorDifference } from './support/samples.js';
import { STORM } from './support/storm.js';

const path = scratch();
const WIND = { speedMs: 20, directionDeg: 250 };
const STRAIGHT = {
  maxWindMs: 0,
  motionSpeedMs: 20,
  motionHeadingDeg: 70,
  distanceM: 900_000,
  rainbandGapShare: 0,
  clutterShare: 0,
  outlierShare: 0,
};
const { volume: whole } = simulate({ ...STRAIGHT, vcp: 21, maxRangeM: 15_000 });
const low = { ...whole, sweeps: whole.sweeps.slice(2, 3) };
const list = (value, count = 360) => ({ values: new Float64Array(count).fill(value) });

async function profileOf(source, options) {
  const file = source.constructor === Object ? await hdf5File(source) : source;
  const { profiles, skipped } = await analyze(file, { method: 'harmonic', heights: [500], threads: 0, ...options });
  expect([profiles.length, skipped]).toEqual([1, undefined]);
  return profiles[0];
}

const volumeOf = async (tree) => (await collect(readVolumes(await hdf5File(tree))))[0];

const errorOf = ({ levels: [level] }, wind = WIND) => vectorDifference(level, wind);

describe('the sign', () => {
  it.each([odimTree, cfRadialTree, cfRadial2Tree])(
    'is turned where rain would rise, and left where it falls: %o',
    async (treeOf) => {
      const [sound, turned] = [await profileOf(treeOf(whole)), await profileOf(treeOf(reverseVelocities(whole)))];
      expect([errorOf(sound) < 0.5, sound.warnings]).toEqual([true, []]);
      expect(turned).toEqual({ ...sound, warnings: [expect.stringMatching(/reversed.*rain would rise at 7 m\/s/)] });
    },
  );

  it.each([1, -1])('is turned where a storm would spin against hemisphere %i', async (side) => {
    const { volume } = side > 0 ? STORM : simulate({ latitude: -20, vcp: 21, cutCount: 1, maxRangeM: 110_000 });
    const sound = await profileOf(odimTree(volume), { method: 'vortex' });
    expect([sound.zone, sound.warnings]).toEqual(['outside', []]);
    expect(await profileOf(odimTree(reverseVelocities(volume)), { method: 'vortex' })).toEqual({
      ...sound,
      warnings: [expect.stringMatching(/reversed.*wrong way for its hemisphere/)],
    });
  });

  const french = (volume) => ({ ...cfRadialTree(volume), '@institution': 'Meteo-France' });
  const swiss = (volume) => cfRadialTree({ ...volume, site: { ...volume.site, latitude: 46.425, longitude: 6.099 } });
  it.each([
    ['Météo-France’s', french(reverseVelocities(low)), /reversed, since Météo-France/],
    ['MeteoSwiss’s', swiss(reverseVelocities(low)), /reversed, since MeteoSwiss/],
    ['a French file that physics shows to count away', french(whole), /taken as positive away.*rain would rise/],
    ['a Swiss radar’s ODIM, converted', { ...swiss(low), '@original_container': 'odim_h5' }, /^$/],
  ])('is known for %s', async (_, tree, warning) => {
    const profile = await profileOf(tree);
    expect([errorOf(profile) < 0.5, profile.warnings.join()]).toEqual([true, expect.stringMatching(warning)]);
  });

  it('is settled by the user, in the library and the command', async () => {
    const file = await hdf5File(odimTree(reverseVelocities(low)));
    writeFileSync(path('toward.h5'), file);
    const run = (sign) =>
      xvad(['profile', path('toward.h5'), '--heights', '500m', '--format', 'json', '--velocity-sign', sign]);
    const { stdout, stderr } = run('toward');
    expect([errorOf(JSON.parse(stdout).profiles[0]) < 1, stderr, run('up').status]).toEqual([
      true,
      expect.stringMatching(/toward.h5: .*reversed/),
      2,
    ]);
    expect(errorOf(await profileOf(odimTree(reverseVelocities(whole)), { velocitySign: 'away' }))).toBeGreaterThan(39);
    const [{ warnings }] = await collect(readVolumes(file, { velocitySign: 'toward' }));
    expect(warnings).toHaveLength(1);
  });
});

describeWith(['chromium'], 'the element', () => {
  it('turns the sign when it is told to, and says so', async () => {
    const rig = await elementRig();
    onTestFinished(rig.close);
    rig.server.routes['/toward.h5'] = await hdf5File(odimTree(reverseVelocities(low)));
    const page = await rig.open();
    await showStorm(page, { src: '/toward.h5', track: undefined, heights: [500] });
    const shown = () => page.evaluate(() => winds.result.profiles[0]);
    expect(errorOf(await shown())).toBeGreaterThan(35);
    await page.evaluate(() => winds.setAttribute('velocity-sign', 'toward') ?? next('load'));
    expect([errorOf(await shown()) < 1, await page.locator('[part=warning]').innerText()]).toEqual([
      true,
      expect.stringMatching(/reversed/),
    ]);
  });
});

describe('CfRadial', () => {
  const tree = cfRadialTree(low);
  const { doppler } = tree;
  const turned = (deg) => ({ values: tree.azimuth.values.map((azimuth) => (azimuth + 360 - deg) % 360) });
  /** A fifth of each ring has `code`. The rest is packed in steps of 0.25 m/s from -32. */
  const packed = (Type, code, attributes) => {
    const values = Type.from(doppler.values, (ms, i) =>
      Math.floor(i / doppler.shape[1]) % 5 === 0 || ms < -99 ? code : Math.round(4 * ms + 128),
    );
    return {
      doppler: {
        ...doppler,
        values,
        '@_FillValue': undefined,
        '@scale_factor': 0.25,
        '@add_offset': -32,
        ...attributes,
      },
    };
  };
  const model = { ...doppler, values: doppler.values.map(() => 5) };
  const fractions = {
    ...doppler,
    values: doppler.values.map((ms) => (ms < -99 ? ms : Math.max(-1, Math.min(ms / 25, 1)))),
  };

  it.each(
    Object.entries({
      'a model’s field': {
        simulated_velocity: model,
        doppler: undefined,
        VEL: { ...doppler, '@standard_name': undefined },
      },
      'a model’s field, by its long name': {
        doppler: undefined,
        a: { ...model, '@long_name': 'Velocity from the sounding' },
        b: doppler,
      },
      _Undetect: packed(Uint8Array, 100, { '@_Undetect': 100 }),
      'two missing values': packed(Int16Array, 101, { '@missing_value': Int16Array.of(-1, 101) }),
      'a valid range': packed(Int16Array, 300, { '@valid_range': Int16Array.of(1, 254) }),
      'a valid range in m/s': packed(Int16Array, 300, { '@valid_min': -31, '@valid_max': 31 }),
      'a valid range in m/s, as whole numbers': packed(Int16Array, 300, { '@valid_range': Int16Array.of(-31, 31) }),
      'a valid range in stored values, as floats': packed(Int16Array, 300, { '@valid_range': Float32Array.of(1, 254) }),
      'a code for no echo that is not declared': packed(Uint8Array, 0),
      'unsigned bytes': packed(Int8Array, -1, { '@_Unsigned': 'True', '@_FillValue': -1 }),
      'a heading': { azimuth: turned(90), heading: list(90), georefs_applied: list(0) },
      'a heading that was applied': { heading: list(90), azimuth_correction: list(30, 1), georefs_applied: list(1) },
      'a heading that the rotation shows was applied': { heading: list(90), rotation: turned(90) },
      'a fixed radar’s heading': { heading: list(90), '@platform_is_mobile': 'false' },
      'a correction': { azimuth: turned(30), azimuth_correction: list(30, 1) },
      'an elevation’s correction': {
        elevation: list(10),
        elevation_correction: list(tree.elevation.values[0] - 10, 1),
      },
      'Radx’s proposed name': {
        doppler: {
          ...doppler,
          values: doppler.values.map((ms) => -ms),
          '@_FillValue': 9999,
          '@standard_name': undefined,
          '@proposed_standard_name': 'radial_velocity_of_scatterers_toward_instrument',
        },
        corrected_velocity: undefined,
      },
      'Py-ART’s name for ODIM’s field': {
        doppler: undefined,
        corrected_velocity: undefined,
        velocity_horizontal: { ...doppler, '@standard_name': undefined },
      },
      'a field with only a proposed name, beside a corrected one': {
        doppler: { ...model, '@standard_name': undefined, '@proposed_standard_name': doppler['@standard_name'] },
        corrected_velocity: doppler,
      },
      'a velocity in the storm’s frame': { doppler: undefined, a_storm_relative: model, b: doppler },
      'a flag for range folding': packed(Uint8Array, 100, { '@flag_values': Uint8Array.of(100) }),
      'packed angles': {
        azimuth: { values: Int16Array.from(tree.azimuth.values, (deg) => 50 * deg), '@scale_factor': 0.02 },
      },
      'angles in radians': {
        azimuth: { values: tree.azimuth.values.map((deg) => (deg * Math.PI) / 180), '@units': 'radians' },
      },
      'a French azimuth': { azimuth: undefined, azimut: tree.azimuth },
    }),
  )('takes account of %s', async (_, changes) => {
    const file = await hdf5File({ ...tree, ...changes });
    const [[{ sweeps }], profile] = [await collect(readVolumes(file)), await profileOf(file)];
    const [sweep] = sweeps;
    const blankShare = sweep.codes.filter((code) => code < 2).length / sweep.codes.length;
    expect(errorOf(profile)).toBeLessThan(0.6);
    expect(sweep.elevationDeg).toBeCloseTo(low.sweeps[0].elevationDeg, 3);
    expect(blankShare >= 0.2).toBe(Boolean(changes.doppler?.['@scale_factor']));
  });

  it.each([
    [{ eastward_velocity: list(5), northward_velocity: list(0) }, /was moving/],
    [{ latitude: { values: Float64Array.from({ length: 360 }, (_, i) => 30 + i / 1e5) } }, /was moving/],
    [{ roll: list(2), pitch: list(0) }, /not level/],
    [
      { eastward_velocity: list(0), northward_velocity: list(0), eastward_velocity_correction: list(5, 1) },
      /was moving/,
    ],
    [{ pitch_correction: list(2, 1) }, /not level/],
    [{ rotation: list(0), primary_axis: { values: ['axis_y'] } }, /not level/],
    [
      { doppler: undefined, corrected_velocity: undefined, v: { ...model, '@standard_name': 'northward_wind' } },
      /velocity/,
    ],
    [{ nyquist_velocity: undefined, doppler: fractions }, /fractions of a Nyquist/],
    [{ doppler: undefined, corrected_velocity: undefined, simulated_velocity: model }, /velocity/],
  ])('refuses what it cannot correct: %#', async (changes, cause) => {
    await expect(profileOf({ ...tree, ...changes })).rejects.toThrow(cause);
  });

  it.each([
    [{ prt: list(0.001), prt_ratio: list(2 / 3), frequency: list(5.6e9, 1) }, (299_792_458 / 5.6e9 / 4) * 2000],
    [{ doppler: { ...doppler, '@fold_limit_upper': 31 } }, 31],
    [{ doppler: { ...doppler, '@fold_limit_upper': 8 } }, 0],
  ])('finds a Nyquist velocity that is not stated: %#', async (changes, nyquistMs) => {
    const { sweeps } = await volumeOf({ ...tree, nyquist_velocity: undefined, ...changes });
    expect(sweeps[0].nyquistMs[0]).toBeCloseTo(nyquistMs, 3);
  });

  it.each([
    ['gate, as xradar’s version 1 does', [3, 720], (i) => i % 720],
    ['gate, the other way round', [720, 3], (i) => Math.floor(i / 3)],
  ])('gives each sweep its own Nyquist velocity where a ray’s is repeated for each %s', async (_, shape, rayOf) => {
    const values = Float64Array.from({ length: 3 * 720 }, (_, i) => (rayOf(i) < 360 ? 26 : 33));
    const two = cfRadialTree({ ...whole, sweeps: whole.sweeps.slice(2, 4) });
    const { sweeps } = await volumeOf({ ...two, nyquist_velocity: { values, shape } });
    expect(sweeps.map(({ nyquistMs }) => [...new Set(nyquistMs)])).toEqual([[26], [33]]);
  });

  it('scales fractions of the Nyquist velocity that were unpacked', async () => {
    expect(errorOf(await profileOf({ ...tree, doppler: fractions, nyquist_velocity: list(25) }))).toBeLessThan(0.6);
  });

  it('leaves out rays that were on their way, or have other gates', async () => {
    const firstOf = (count, value, rest) => ({ values: list(rest).values.fill(value, 0, count) });
    const { firstGateM, gateSpacingM } = low.sweeps[0];
    const [moving, spaced] = [
      await volumeOf({ ...tree, antenna_transition: firstOf(9, 1, 0) }),
      await volumeOf({
        ...tree,
        ray_start_range: { values: list(firstGateM).values.fill(-9999, 180, 181) },
        ray_gate_spacing: firstOf(5, 1000, gateSpacingM),
      }),
    ].map(({ sweeps }) => sweeps[0]);
    expect([moving.azimuthsDeg.length, spaced.azimuthsDeg.length, spaced.gateSpacingM]).toEqual([
      351,
      355,
      gateSpacingM,
    ]);
  });

  it.each([
    ['radial m/s', 1],
    ['kn', 1852 / 3600],
    ['milesperhour', 0.44704],
    ['kph', 1 / 3.6],
    ['kilometers per hour', 1 / 3.6],
    ['foot/second', 0.3048],
  ])('reads velocities in %s', async (units, unitMs) => {
    const values = doppler.values.map((ms) => (ms < -99 ? ms : ms / unitMs));
    expect(errorOf(await profileOf({ ...tree, doppler: { ...doppler, values, '@units': units } }))).toBeLessThan(0.6);
  });

  it('reads a height in feet, and times in minutes', async () => {
    const time = { ...list(3), '@units': 'minutes since 2030-08-31 12:00:00' };
    expect(await volumeOf({ ...tree, time, altitude: { ...list(1000, 1), '@units': 'feet' } })).toMatchObject({
      site: { antennaHeightM: 304.8 },
      time: '2030-08-31T12:03:00Z',
    });
  });

  it.each(['georeference_correction', 'georef_correction'])('applies version 2’s %s', async (group) => {
    const two = cfRadial2Tree(low);
    const changes = { sweep_0: { ...two.sweep_0, azimuth: turned(30) }, [group]: { azimuth_correction: list(30, 1) } };
    expect(errorOf(await profileOf({ ...two, ...changes }))).toBeLessThan(0.6);
  });
});

describe('ODIM', () => {
  const tree = odimTree(low);
  const { data, what } = tree.dataset1.data1;
  const gates = data.shape[1];
  const from = (row, count = 360) => ({
    values: Uint8Array.from({ length: count * gates }, (_, i) => data.values[(i + row * gates) % data.values.length]),
    shape: [count, gates],
  });
  const edges = (row) => Float64Array.from({ length: 360 }, (_, i) => (i + row) % 360);
  const spans = [...edges(77)].map((deg) => `${deg}:${deg + 1}`).join(',');

  function changed({ rows = data, quantity = 'VRADH', ...changes }) {
    const groups = Object.entries(changes).map(([name, attributes]) => [
      name,
      { ...tree.dataset1[name], ...attributes },
    ]);
    const data1 = { what: { ...what, '@quantity': quantity }, data: rows };
    return { ...tree, dataset1: { ...tree.dataset1, ...Object.fromEntries(groups), data1 } };
  }

  it.each(
    Object.entries({
      'starts alone': { rows: from(77), how: { '@startazA': edges(77) } },
      'stops alone': { rows: from(77), how: { '@stopazA': edges(78) } },
      'spans as text': { rows: from(77), how: { '@azangles': spans } },
      'spans in the order of time': { how: { '@azangles': spans }, where: { '@a1gate': 77 } },
      'a sector in the wrong group': { rows: from(60, 290), what: { '@startaz': 60, '@stopaz': 350 } },
      'no echo that is stored as a calm': {
        rows: {
          ...data,
          values: data.values.map((code, i) => (Math.floor(i / gates) % 4 === 0 ? low.sweeps[0].offset : code)),
        },
      },
      'an uncorrected velocity': { quantity: 'UVRADH' },
    }),
  )('takes account of %s', async (_, changes) => {
    expect(errorOf(await profileOf(changed(changes)))).toBeLessThan(0.8);
  });

  /** It follows the horizon over a hill that is 30° wide. */
  const overHill = (deg) => list(deg).values.fill(deg + 2, 0, 30);
  it.each([
    [3, { '@elangles': overHill(3.2) }, 3.2, 330],
    [3, { '@elangles': overHill(3.2).join(',') }, 3.2, 330],
    [0, { '@startelA': overHill(359.8).map((deg) => deg % 360), '@stopelA': overHill(0.4) }, 0.1, 330],
    [3, { '@elangles': list(3).values.fill(0, 100) }, 3, 100],
    [3, { '@elangles': list(-1).values }, 3, 360],
  ])('keeps the rays that are at the sweep’s elevation: %#', async (fixedDeg, how, elevationDeg, count) => {
    const [sweep] = (await volumeOf(changed({ how, where: { '@elangle': fixedDeg } }))).sweeps;
    expect([sweep.elevationDeg, sweep.azimuthsDeg.length]).toEqual([expect.closeTo(elevationDeg, 6), count]);
  });

  it.each([
    ['V2_2', 0.125],
    ['V2_2', 125],
    ['V2_4', 125],
  ])('in %s, a start of %d is 125 m out', async (version, start) => {
    const { sweeps } = await volumeOf({
      ...changed({ where: { '@rstart': start } }),
      '@Conventions': `ODIM_H5/${version}`,
    });
    expect(sweeps[0].firstGateM).toBe(125 + sweeps[0].gateSpacingM / 2);
  });

  it('finds the Nyquist velocity of three PRFs', async () => {
    const how = { '@NI': undefined, '@wavelength': 5.3, '@highprf': 550, '@midprf': 489, '@lowprf': 440 };
    // Météo-France's files state 58.6 m/s for these.
    expect((await volumeOf(changed({ how }))).sweeps[0].nyquistMs[0]).toBeCloseTo(58.6, 0);
  });

  it('takes the first sweep’s time where the file’s own is garbled', async () => {
    expect((await volumeOf({ ...tree, what: { ...tree.what, '@date': 'np.bytes_(' } })).time).toBe(low.time);
  });

  it('tells fractions of the Nyquist velocity by the whole file', async () => {
    const values = Float32Array.from(data.values, (_, i) => Math.sin(i));
    const data1 = { what: { '@quantity': 'VRADH' }, data: { ...data, values } };
    const slow = { ...tree.dataset1, how: {}, data1 };
    expect((await volumeOf({ ...tree, dataset2: slow })).sweeps).toHaveLength(2);
    await expect(volumeOf({ ...tree, dataset1: slow })).rejects.toThrow(/fractions of a Nyquist/);
  });

  it('refuses rows that are gates, or all at another elevation', async () => {
    await expect(volumeOf(changed({ how: { '@elangles': overHill(9) } }))).rejects.toThrow(/not at the elevation/);
    await expect(volumeOf(changed({ where: { '@nrays': gates, '@nbins': 360 } }))).rejects.toThrow(
      /a row for each gate/,
    );
  });

  it('uses no sweep of a radar that was malfunctioning, and marks simulated data', async () => {
    const broken = changed({ how: { '@malfunc': 'True' } });
    await expect(profileOf(broken)).rejects.toThrow(/malfunctioning/);
    expect(await volumeOf({ ...broken, dataset2: tree.dataset1, how: { '@simulated': 'True' } })).toMatchObject({
      simulated: true,
      sweeps: [{ cut: 2 }],
      warnings: [expect.stringMatching(/1 of its 2 sweeps.*malfunctioning/)],
    });
  });
});

it.each([
  ['SSWB\0\0\0\xc8', /DORADE.*RadxConvert/],
  ['\0\0\x0c\x80UF\x06\x40\0\x2e', /Universal Format.*pyart.io.read/],
  ['<volume version="5.34">', /Rainbow.*open_rainbow_datatree/],
  ['BUFR\0\x01', /BUFR.*ODIM/],
])('names the format that starts %j', async (start, cure) => {
  await expect(analyze(Buffer.from(start.padEnd(600, '\0'), 'latin1'))).rejects.toThrow(cure);
});

describeWith(['shared'], 'files that a release misread', () => {
  const open = (name) => sourcesOf(join(SHARED, 'cases/radar-files', name));
  const levelsOf = async (name) =>
    (await profileOf(open(`edited/${name}`), { method: 'xvad', heights: undefined })).levels;

  it('the made-up ones have their wind', async () => {
    const names = `plain.nc azimuth-correction.nc truck-heading.nc model-field-beside-vel.nc model-field-beside-corrected.nc undetect.nc
      valid-range.nc two-missing-values.nc unsigned-capital.nc start-azimuths-only.h5 prf-no-nyquist-30ms.h5`;
    for (const name of names.split(/\s+/)) {
      const profile = await profileOf(open(`synthetic/${name}`), { heights: [900] });
      expect(errorOf(profile, { ...WIND, speedMs: name.includes('30ms') ? 30 : 20 }), name).toBeLessThan(0.5);
    }
  });

  it('the edited ones read as their originals', async () => {
    const originals = {
      'khanun.nc': ['khanun-sign-reversed.nc', 'khanun-cfradial2.nc', 'khanun-azimut.nc'],
      'khanun.h5': ['khanun-azangles.h5', 'khanun-uvradh.h5'],
      'khanun-sector-right.h5': ['khanun-sector.h5'],
      'australia.h5': ['australia-huge-undetect.h5'],
    };
    const windsOf = async (name) =>
      (await levelsOf(name)).map(({ status, speedMs, directionDeg }) => [status, speedMs, directionDeg]);
    for (const [original, names] of Object.entries(originals)) {
      const expected = await windsOf(original);
      expect(expected.flat()).toContain('ok');
      for (const name of names) expect(await windsOf(name), name).toEqual(expected);
    }
  });

  it('the French and Swiss ones are turned, and Albis’s sweeps are one volume', async () => {
    const montancy = await profileOf(open('edited/montancy-sign.nc'), { method: 'xvad', heights: [2438.4] });
    expect(errorOf(montancy, { speedMs: 18, directionDeg: 306 })).toBeLessThan(0.5);
    const real = ['MLL2217907250U.003.nc', 'PAG_67_data_720-256-1000m_202101142345.nc'].map((name) =>
      sourcesOf(sample(`cfradial/${name}`)),
    );
    for (const sources of [...real, open('edited/albis-one-volume')])
      expect((await profileOf(sources)).warnings).toEqual([expect.stringMatching(/reversed, since M/)]);
  });

  it('the rest are read, or get one line with the cause', () => {
    const causes = {
      'edited/mac-chunks.zip': /^0 /,
      'synthetic/ship.nc': /^1 .*moving with its ship.*\n$/,
      'synthetic/sparse-gnu.tar': /^1 .*sparse\.h5: .*sparse file.*\n$/,
      'synthetic/sparse-pax.tar': /^1 .*tar\/sparse\.h5: .*sparse file.*\n$/,
      'other/gamic.mvol': /^1 .*GAMIC.*open_gamic_datatree.*\n$/,
      'other/imd-sweep.nc': /^1 .*India.*pyscancf.*\n$/,
      'other/iris-head.RAW': /^1 .*IRIS.*open_iris_datatree.*\n$/,
      'other/rainbow-head.vol': /^1 .*Rainbow.*open_rainbow_datatree.*\n$/,
      'oversized/empty-members.tgz': /^1 .*over 1000 of its files.*\n$/,
      'oversized/huge-chunk.h5': /^1 .*a chunk.*limit.*\n$/,
      'oversized/many-sweeps.h5': /^1 .*over 1000 sweeps.*\n$/,
    };
    for (const [name, cause] of Object.entries(causes)) {
      const { status, stderr } = xvad(['profile', join(SHARED, 'cases/radar-files', name)]);
      expect(`${status} ${stderr}`).toMatch(cause);
    }
  });
});
