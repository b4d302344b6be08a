import type { Site, Sweep, VelocitySweep, Volume } from '@xvad/core';
import { LIMITS } from '@xvad/core';
import { isoTime, leastBy, median, parseTime } from '@xvad/core/internal';
import { tooLarge } from '@xvad/unpack';
import { type Node, textOf } from '../containers/node.js';
import { damaged, radarKey, type ScanFile, Unsuited } from '../format.js';
import { beamOf, checked, encodeGates, nyquistFromFolds, siteOf } from '../sweeps.js';
import { type Field, findReflectivity, findVelocity, readField } from './fields.js';
import { optionalList, readTurns, type Turn } from './rays.js';

/** A radar whose position changes by more than this, about 500 m, was moving. */
const MAX_DRIFT_DEG = 0.005;
const MAX_FILE_S = 86_400;

export function isCfRadial(root: Node): boolean {
  return ['sweep_start_ray_index', 'azimuth', 'range'].every((name) => root.names().includes(name));
}

function readSite(root: Node): Site {
  const [latitudes, longitudes, altitudes] = ['latitude', 'longitude', 'altitude'].map((name) =>
    Array.from(optionalList(root, name) ?? []).filter((value) => value > -999 && value < 1e5),
  );
  const [latitude, longitude] = [median(latitudes), median(longitudes)];
  const drifts = (values: number[], middle: number): boolean =>
    values.some((deg) => Math.abs(deg - middle) > MAX_DRIFT_DEG);
  if (
    drifts(latitudes, latitude) ||
    drifts(longitudes, longitude) ||
    /^air/.test(root.child('platform_type')?.texts()[0] ?? '')
  )
    throw new Unsuited('wrong-format', 'this radar was moving, which XVAD does not correct for; use a fixed radar');
  const unitM = /^k/i.test(textOf(root.child('altitude'), 'units') ?? '') ? 1000 : 1;
  const [instrument, place] = [textOf(root, 'instrument_name'), textOf(root, 'site_name')];
  return siteOf({
    id: instrument ?? place,
    name: place,
    latitude,
    longitude,
    antennaHeightM: median(altitudes) * unitM,
  });
}

/** The start that the file states, and the span of its rays. */
function readTimes(root: Node): { statedMs: number; startMillis: number; endMillis: number } {
  const [, milli, base = ''] =
    /^(milli)?seconds since (.*?)(?: 0:00)?$/.exec(textOf(root.child('time'), 'units') ?? '') ?? [];
  const baseMs = parseTime(base);
  const stated = root.child('time_coverage_start')?.texts()[0] || textOf(root, 'time_coverage_start');
  const timesMillis = Array.from(
    optionalList(root, 'time') ?? [],
    (count) => baseMs + (milli ? 1 : 1000) * count,
  ).filter((ms) => ms > 0 && ms < 1e13);
  const statedMs = parseTime(stated ?? '') || timesMillis[0];
  if (!(statedMs > 0)) throw damaged('it has no valid time');
  const near = timesMillis.filter((ms) => Math.abs(ms - statedMs) < 1000 * MAX_FILE_S);
  return { statedMs, startMillis: near[0] ?? statedMs, endMillis: near.at(-1) ?? statedMs };
}

function checkShape({ name, node }: Field, turns: readonly Turn[]): void {
  const size = node.shape?.reduce((product, length) => product * length, 1) ?? 0;
  const rows = turns.flatMap((turn) => turn.rows);
  const width = node.shape?.[1];
  if (rows.some(({ start, count }) => start + count > size || (width !== undefined && count !== width)))
    throw damaged(`its field "${name}" does not match its rays`);
  // Ragged rays are padded to the longest, and can share their gates.
  if (2 * rows.length * rows.reduce((most, { count }) => Math.max(most, count), 0) > LIMITS.unpackedBytes)
    throw tooLarge('it unpacks to', LIMITS.unpackedBytes);
}

function readVelocity(root: Node, field: Field, turns: readonly Turn[]): VelocitySweep[] {
  checkShape(field, turns);
  const { stored, coding } = readField(field);
  const statedMs = optionalList(root, 'nyquist_velocity');
  const perRay = statedMs?.length === root.child('azimuth')?.shape?.[0];
  return turns.map(({ rays, rows, ...turn }) => {
    const gates = encodeGates(stored, rows, coding);
    const ownMs = rays.map((ray) => statedMs?.[perRay ? ray : statedMs.length > 1 ? turn.cut - 1 : 0] ?? NaN);
    const isSound = (ms: number): boolean => ms >= 2 && ms <= 200;
    const usualMs = median(ownMs.filter(isSound)) || nyquistFromFolds(gates);
    return checked({ ...turn, ...gates, nyquistMs: Float32Array.from(ownMs, (ms) => (isSound(ms) ? ms : usualMs)) });
  });
}

function readLowest(field: Field, turns: readonly Turn[]): Sweep {
  const lowest = leastBy(turns, ({ elevationDeg }) => elevationDeg) ?? turns[0];
  checkShape(field, [lowest]);
  const { rays: _, rows, ...turn } = lowest;
  const { stored, coding } = readField(field);
  return checked({ ...turn, ...encodeGates(stored, rows, coding) });
}

/** CfRadial 1, in netCDF-3 or netCDF-4. */
export function readCfRadial(root: Node, wantsReflectivity: boolean): ScanFile {
  const turns = readTurns(root);
  const site = readSite(root);
  const [velocity, reflectivity] = [findVelocity(root), findReflectivity(root)];
  const { statedMs, ...span } = readTimes(root);
  const sweeps = velocity ? readVelocity(root, velocity, turns) : [];
  const beam = beamOf(['radar_beam_width_v', 'radar_beam_width_h'].map((name) => optionalList(root, name)?.[0]));
  const volume: Volume = { site, time: isoTime(statedMs), ...beam, sweeps, warnings: [] };
  if (wantsReflectivity && reflectivity) volume.reflectivity = [readLowest(reflectivity, turns)];
  const part = {
    radar: radarKey('cfradial', site),
    time: volume.time,
    ...span,
    velocityDeg: sweeps.map(({ elevationDeg }) => elevationDeg),
    hasReflectivity: Boolean(reflectivity),
    scanNumber: optionalList(root, 'volume_number')?.[0] || undefined,
  };
  return { volume, part };
}
