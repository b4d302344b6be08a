import type { Sweep } from '@xvad/core';
import { median, round, wrap360 } from '@xvad/core/internal';
import { type Node, textOf } from '../containers/node.js';
import { checkGrid, checkSweepCount, damaged, Unsuited } from '../format.js';
import type { Row } from '../sweeps.js';
import { correctionsOf } from './platform.js';
import { optionalList, required, type Scope } from './variables.js';

/** A ray further than this from its sweep's elevation was taken while the antenna moved to it. */
const MAX_STRAY_DEG = 0.6;
const UNEVEN_SHARE = 0.25;

/** One sweep's place in the file, and where it points. */
export interface Turn extends Pick<Sweep, 'cut' | 'elevationDeg' | 'azimuthsDeg' | 'firstGateM' | 'gateSpacingM'> {
  rays: number[];
  rows: Row[];
}

/** `range` has one row, or in version 1.4 one for each sweep. */
function gatesOf(range: Node, sweep: number): Pick<Turn, 'firstGateM' | 'gateSpacingM'> {
  const unitM = /^k/i.test(textOf(range, 'units') ?? '') ? 1000 : 1;
  const row = range.shape?.length === 2 ? range.numbers(sweep, sweep + 1) : range.numbers();
  const rangesM = Array.from(row, (value) => value * unitM).filter((m) => m > -5000 && m < 2e6);
  const gateSpacingM = (rangesM[rangesM.length - 1] - rangesM[0]) / (rangesM.length - 1);
  if (rangesM.some((m, gate) => Math.abs(m - rangesM[0] - gate * gateSpacingM) > UNEVEN_SHARE * gateSpacingM))
    throw new Unsuited('wrong-format', 'its gates are not evenly spaced; remap them to one spacing first');
  return { firstGateM: round(rangesM[0], 1), gateSpacingM: round(gateSpacingM, 2) };
}

/** The sweeps that go round at one elevation, and `rhi` for each that does not. The rays' own angles are trusted, not the fixed angle. */
export function readTurns(scope: Scope, firstCut: number): (Turn | 'rhi')[] {
  const [stated, statedElevations] = ['azimuth', 'elevation'].map((name) => required(scope, name).numbers());
  const corrections = correctionsOf(scope, stated);
  const azimuths = Float64Array.from(stated, (deg, ray) => deg + corrections.azimuthDeg(ray));
  const elevations = Float64Array.from(statedElevations, (deg, ray) => deg + corrections.elevationDeg(ray));
  const [starts, ends] = optionalList([scope[0]], 'sweep_start_ray_index')
    ? ['start', 'end'].map((side) => required(scope, `sweep_${side}_ray_index`).numbers())
    : [[0], [azimuths.length - 1]];
  checkSweepCount(starts.length);
  const range = required(scope, 'range');
  const gateCount = range.shape?.at(-1) ?? 0;
  checkGrid(azimuths.length, gateCount);
  const [rowStarts, rowCounts, firstGatesM, spacingsM] = [
    'ray_start_index',
    'ray_n_gates',
    'ray_start_range',
    'ray_gate_spacing',
  ].map((name) => optionalList(scope, name));
  const modes = scope[0].child('sweep_mode')?.texts() ?? [];
  return Array.from(starts).flatMap((start, sweep): (Turn | 'rhi')[] => {
    const end = ends[sweep];
    if (!(Number.isInteger(start) && start > (ends[sweep - 1] ?? -1) && start <= end + 1 && end < azimuths.length))
      throw damaged(`the rays of sweep ${sweep + 1} are not where the file says`);
    const all = Array.from({ length: end - start + 1 }, (_, i) => start + i).filter(
      (ray) => Math.abs(azimuths[ray]) <= 720 && Math.abs(elevations[ray]) <= 180,
    );
    const elevationDeg = median(all.map((ray) => elevations[ray]));
    const rays = all.filter((ray) => Math.abs(elevations[ray] - elevationDeg) <= MAX_STRAY_DEG);
    const isRhi = /rhi|elevation_surv/i.test(modes[sweep] ?? '') || rays.length < all.length / 2;
    if (isRhi || rays.length === 0) return isRhi ? ['rhi'] : [];
    const [first] = rays;
    const own = firstGatesM && spacingsM && spacingsM[first] > 0 && spacingsM[first] < 1e6;
    const gates = own
      ? { firstGateM: round(firstGatesM[first], 1), gateSpacingM: round(spacingsM[first], 2) }
      : gatesOf(range, sweep);
    const rows = rays.map((ray) => ({
      start: rowStarts?.[ray] ?? ray * gateCount,
      count: rowCounts?.[ray] ?? gateCount,
    }));
    if (!rows.every(({ start, count }) => start >= 0 && Number.isInteger(count) && count >= 0 && count <= gateCount))
      throw damaged(`the gates of sweep ${sweep + 1} are not where the file says`);
    const azimuthsDeg = Float32Array.from(rays, (ray) => Math.fround(wrap360(azimuths[ray])) % 360);
    const firstGateM = gates.firstGateM + corrections.rangeM(first);
    return [{ cut: firstCut + sweep, elevationDeg, azimuthsDeg, ...gates, firstGateM, rays, rows }];
  });
}
