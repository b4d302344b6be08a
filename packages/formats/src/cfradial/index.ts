import type { Sweep, VelocitySweep, Volume } from '@xvad/core';
import { LIMITS } from '@xvad/core';
import { DAY_MILLIS, HOUR_MILLIS, isoTime, leastBy, median, parseTime } from '@xvad/core/internal';
import { tooLarge } from '@xvad/unpack';
import { isTrue, type Node, numberOf, textOf } from '../containers/node.js';
import { checkGrid, checkSweepCount, damaged, radarKey, type ScanFile, Unsuited } from '../format.js';
import { beamOf, checked, encodeGates, type Gates } from '../sweeps.js';
import {
  inMetersASecond,
  isSoundNyquist,
  nyquistFromFolds,
  nyquistFromPulses,
  spanOf,
  unlessPassed,
  wavelengthOf,
} from '../velocity.js';
import { type Field, findReflectivity, findVelocity, readField, statedSign } from './fields.js';
import { readSite } from './platform.js';
import { towardProducer } from './producers.js';
import { readTurns, type Turn } from './rays.js';
import { byRay, optionalList, rayCount, type Scope, scopesOf, variableOf } from './variables.js';

const UNIT_MILLIS: Record<string, number> = {
  nanoseconds: 1e-6,
  microseconds: 1e-3,
  milliseconds: 1,
  seconds: 1000,
  minutes: 60_000,
  hours: HOUR_MILLIS,
  days: DAY_MILLIS,
};

/** All of a version 1 file, or one group of version 2. */
interface Block {
  scope: Scope;
  turns: Turn[];
  velocity?: Field;
  reflectivity?: Field;
}

export function isCfRadial(root: Node): boolean {
  return scopesOf(root).length > 0;
}

function rayTimesMillis(scope: Scope): number[] {
  const time = variableOf(scope, 'time');
  const [, unit, base = ''] = /^(\w+) since (.*?)(?: 0:00)?$/.exec(textOf(time, 'units') ?? '') ?? [];
  const baseMillis = parseTime(base);
  return Array.from(time?.numbers() ?? [], (count) => baseMillis + UNIT_MILLIS[unit] * count);
}

/** The start that the file states, and the span of its rays. */
function readTimes(
  root: Node,
  scopes: readonly Scope[],
): { statedMillis: number; startMillis: number; endMillis: number } {
  const stated = root.child('time_coverage_start')?.texts()[0] || textOf(root, 'time_coverage_start');
  const timesMillis = scopes.flatMap(rayTimesMillis).filter((millis) => millis > 0 && millis < 1e13);
  const statedMillis = parseTime(stated ?? '') || timesMillis[0];
  if (!(statedMillis > 0)) throw damaged('it has no valid time');
  const near = timesMillis.filter((millis) => Math.abs(millis - statedMillis) < DAY_MILLIS);
  return { statedMillis, startMillis: near[0] ?? statedMillis, endMillis: near.at(-1) ?? statedMillis };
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

/** With staggered pulses, `prt_ratio` is that of the two periods, either way up. */
function nyquistUnstated(scope: Scope, { node }: Field, gates: Gates, ray: number, sweep: number): number {
  const [periodS, ratio] = ['prt', 'prt_ratio'].map((name) => byRay(scope, name)(ray, sweep));
  const wavelengthM = wavelengthOf(optionalList(scope, 'frequency')?.[0]);
  const lowHz = Math.min(ratio, 1 / ratio) / periodS;
  return (
    nyquistFromFolds(gates) ||
    nyquistFromPulses(gates, wavelengthM, 1 / periodS, lowHz || 0) ||
    // This is one figure for all the file's sweeps, so it comes last.
    unlessPassed(gates, numberOf(node, 'fold_limit_upper') ?? 0)
  );
}

function readVelocities(blocks: readonly Block[]): VelocitySweep[] {
  const all = blocks.flatMap(({ scope, turns, velocity }) => {
    if (!velocity || turns.length === 0) return [];
    checkShape(velocity, turns);
    const { stored, coding } = readField(velocity);
    const [statedAt, span] = [byRay(scope, 'nyquist_velocity'), spanOf(coding, velocity.node.valueBytes ?? 8)];
    return turns.map(({ rays, rows, ...turn }) => {
      const ownMs = rays.map((ray) => statedAt(ray, turn.cut - 1));
      const sweep = { ...turn, ...encodeGates(stored, rows, coding) };
      const unstatedMs = (gates: Gates): number => nyquistUnstated(scope, velocity, gates, rays[0], turn.cut - 1);
      return { sweep, span, statedMs: median(ownMs.filter(isSoundNyquist)) || 0, ownMs, unstatedMs };
    });
  });
  return inMetersASecond(all).map((sweep, i) => {
    const { statedMs, ownMs, unstatedMs } = all[i];
    const usualMs = statedMs || unstatedMs(sweep);
    return checked({ ...sweep, nyquistMs: Float32Array.from(ownMs, (ms) => (isSoundNyquist(ms) ? ms : usualMs)) });
  });
}

function readLowest(blocks: readonly Block[]): Sweep[] | undefined {
  const all = blocks.flatMap(({ turns, reflectivity: field }) => (field ? turns.map((turn) => ({ turn, field })) : []));
  const lowest = leastBy(all, ({ turn }) => turn.elevationDeg);
  if (!lowest) return undefined;
  checkShape(lowest.field, [lowest.turn]);
  const { rays: _, rows, ...turn } = lowest.turn;
  const { stored, coding } = readField(lowest.field);
  return [checked({ ...turn, ...encodeGates(stored, rows, coding) })];
}

function readBlocks(scopes: readonly Scope[]): Block[] {
  checkSweepCount(scopes.length);
  checkGrid(
    scopes.reduce((sum, scope) => sum + rayCount(scope), 0),
    0,
  );
  const found = scopes.map((scope, i) => readTurns(scope, i + 1));
  if (found.flat().length === 0) throw damaged('this CfRadial file has no sweeps');
  if (found.flat().every((turn) => turn === 'rhi'))
    throw new Unsuited(
      'no-velocity',
      'this is an RHI, a vertical slice, which has no rings; use a PPI or a volume scan',
    );
  return scopes.map((scope, i) => ({
    scope,
    turns: found[i].filter((turn) => turn !== 'rhi'),
    velocity: findVelocity(scope[0]),
    reflectivity: findReflectivity(scope[0]),
  }));
}

/** CfRadial 1, in netCDF-3 or netCDF-4, or CfRadial 2 (FM 301). */
export function readCfRadial(root: Node, wantsReflectivity: boolean): ScanFile {
  const scopes = scopesOf(root);
  const blocks = readBlocks(scopes);
  const site = readSite(root, scopes);
  const { statedMillis, ...span } = readTimes(root, scopes);
  const sweeps = readVelocities(blocks);
  const beam = beamOf(['radar_beam_width_v', 'radar_beam_width_h'].map((name) => optionalList(scopes[0], name)?.[0]));
  const volume: Volume = { site, time: isoTime(statedMillis), ...beam, sweeps, warnings: [] };
  if (isTrue(root, 'simulated')) volume.simulated = true;
  const reflectivity = wantsReflectivity && readLowest(blocks);
  if (reflectivity) volume.reflectivity = reflectivity;
  const part = {
    radar: radarKey('cfradial', site),
    time: volume.time,
    ...span,
    velocityDeg: sweeps.map(({ elevationDeg }) => elevationDeg),
    hasReflectivity: blocks.some((block) => block.reflectivity),
    scanNumber: optionalList([root], 'volume_number')?.[0] || undefined,
  };
  const field = blocks.find(({ velocity }) => velocity)?.velocity;
  if (!field) return { volume, part };
  const producer = statedSign(field) === 'away' ? towardProducer(root, site, field) : undefined;
  return { volume, part, sign: { positive: producer ? 'toward' : statedSign(field), producer } };
}
