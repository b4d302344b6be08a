import * as h5wasm from 'h5wasm';

/** Writes a tree as HDF5. A key that starts with @ is an attribute, and an object with `values` is a variable. */
export async function hdf5File(tree) {
  const { FS } = await h5wasm.ready;
  const fill = (node, branch) => {
    for (const [key, value] of Object.entries(branch)) {
      if (value === undefined || (Array.isArray(value) && value.length === 0) || ['values', 'shape'].includes(key))
        continue;
      if (key.startsWith('@'))
        node.create_attribute(key.slice(1), value, null, typeof value === 'number' ? '<d' : null);
      else if (!value.values) fill(node.create_group(key), value);
      else fill(node.create_dataset({ name: key, data: value.values, shape: value.shape }), value);
    }
  };
  const file = new h5wasm.File('/written.h5', 'w');
  try {
    fill(file, tree);
  } finally {
    file.close();
  }
  return Buffer.from(FS.readFile('/written.h5'));
}

function stamp(time, prefix = '') {
  const [date, clock] = time.replace(/[-:Z]|\.\d+/g, '').split('T');
  return { [`@${prefix}date`]: date, [`@${prefix}time`]: clock };
}

/** A simulated volume as ODIM, whose rows start at north. */
export function odimTree({ site, time, sweeps }, { nyquist = true } = {}) {
  const datasets = sweeps.map(({ azimuthsDeg, codes, gateCount, scale, offset, ...sweep }, i) => {
    const values = new Uint8Array(codes.length);
    for (const [radial, deg] of azimuthsDeg.entries())
      values.set(codes.subarray(radial * gateCount, (radial + 1) * gateCount), Math.floor(deg) * gateCount);
    const dataset = {
      what: { ...stamp(time, 'start'), ...stamp(time, 'end') },
      where: {
        '@elangle': sweep.elevationDeg,
        '@rscale': sweep.gateSpacingM,
        '@rstart': (sweep.firstGateM - sweep.gateSpacingM / 2) / 1000,
      },
      how: { '@NI': nyquist ? sweep.nyquistMs[0] : undefined },
      data1: {
        what: { '@quantity': 'VRADH', '@gain': 1 / scale, '@offset': -offset / scale, '@nodata': 1, '@undetect': 0 },
        data: { values, shape: [360, gateCount] },
      },
    };
    return [`dataset${i + 1}`, dataset];
  });
  return {
    '@Conventions': 'ODIM_H5/V2_2',
    what: { '@object': sweeps.length > 1 ? 'PVOL' : 'SCAN', '@source': 'NOD:xxsim,PLC:Simulated', ...stamp(time) },
    where: { '@lat': site.latitude, '@lon': site.longitude, '@height': site.antennaHeightM },
    ...Object.fromEntries(datasets),
  };
}

export const odimFile = (volume, options) => hdf5File(odimTree(volume, options));

/** A simulated volume as CfRadial 2, laid out as xradar writes it. */
export function cfRadial2Tree(volume) {
  const groups = volume.sweeps.map((sweep, i) => {
    const { time, range, azimuth, elevation, nyquist_velocity, doppler } = cfRadialTree({ ...volume, sweeps: [sweep] });
    return [`sweep_${i}`, { time, range, azimuth, elevation, nyquist_velocity, VRADH: doppler }];
  });
  const { latitude, longitude, altitude } = cfRadialTree({ ...volume, sweeps: volume.sweeps.slice(0, 1) });
  const sweep_group_name = { values: Int32Array.from(groups.keys()) };
  return {
    '@instrument_name': 'Simulated',
    latitude,
    longitude,
    altitude,
    sweep_group_name,
    ...Object.fromEntries(groups),
  };
}

/** A simulated volume as CfRadial 1, with a raw field and a "corrected" one that is all wrong. */
export function cfRadialTree({ site, time, sweeps }, { ragged = false, nyquist = true } = {}) {
  const width = Math.max(...sweeps.map(({ gateCount }) => gateCount));
  const rays = sweeps.flatMap((sweep) => [...sweep.azimuthsDeg].map((deg, radial) => ({ sweep, deg, radial })));
  const starts = [0];
  for (const { sweep } of rays) starts.push(starts.at(-1) + (ragged ? sweep.gateCount : width));
  const values = new Float32Array(starts.pop()).fill(-9999);
  for (const [ray, { sweep, radial }] of rays.entries()) {
    for (let gate = 0; gate < sweep.gateCount; gate++) {
      const code = sweep.codes[radial * sweep.gateCount + gate];
      if (code > 1) values[starts[ray] + gate] = (code - sweep.offset) / sweep.scale;
    }
  }
  const list = (items, Type = Float64Array) => ({ values: Type.from(items) });
  const field = {
    shape: ragged ? [values.length] : [rays.length, width],
    '@_FillValue': -9999,
    '@standard_name': 'radial_velocity_of_scatterers_away_from_instrument',
  };
  return {
    '@instrument_name': 'Simulated',
    time: { ...list(rays.map((_, ray) => ray / 20)), '@units': `seconds since ${time}` },
    range: list(Array.from({ length: width }, (_, gate) => sweeps[0].firstGateM + gate * sweeps[0].gateSpacingM)),
    azimuth: list(rays.map(({ deg }) => deg)),
    elevation: list(rays.map(({ sweep }) => sweep.elevationDeg)),
    nyquist_velocity: nyquist ? list(rays.map(({ sweep }) => sweep.nyquistMs[0])) : undefined,
    sweep_start_ray_index: list(
      sweeps.map((_, i) => 360 * i),
      Int32Array,
    ),
    sweep_end_ray_index: list(
      sweeps.map((_, i) => 360 * i + 359),
      Int32Array,
    ),
    ray_start_index: ragged ? list(starts, Int32Array) : undefined,
    ray_n_gates: ragged
      ? list(
          rays.map(({ sweep }) => sweep.gateCount),
          Int32Array,
        )
      : undefined,
    latitude: list([site.latitude]),
    longitude: list([site.longitude]),
    altitude: list([site.antennaHeightM]),
    corrected_velocity: { ...field, values: values.map(() => 5) },
    doppler: { ...field, values },
  };
}
