import type { Sweep } from '@xvad/core';
import { median, round, wrap360 } from '@xvad/core/internal';
import type { Node } from '../containers/node.js';
import { checkGrid, checkSweepCount, damaged, Unsuited } from '../format.js';
import { type Row, steadyRays } from '../sweeps.js';
import { correctionsOf } from './platform.js';
import { byRay, optionalList, required, type Scope, valuesOf } from './variables.js';

const UNEVEN_SHARE = 0.25;

/** One sweep's place in the file, and where it points. */
export interface Turn extends Pick<Sweep, 'cut' | 'elevationDeg' | 'azimuthsDeg' | 'firstGateM' | 'gateSpacingM'> {
  rays: number[];
  rows: Row[];
}

/** `range` has one row, or one for each sweep or ray. */
function gatesOf(range: Node, row: number): Pick<Turn, 'firstGateM' | 'gateSpacingM'> {
  const stored = range.shape?.length === 2 ? range.numbers(row, row + 1) : range.numbers();
  const rangesM = valuesOf(range, stored).filter((m) => m > -5000 && m < 2e6);
  const gateSpacingM = (rangesM[rangesM.length - 1] - rangesM[0]) / (rangesM.length - 1);
  if (rangesM.some((m, gate) => Math.abs(m - rangesM[0] - gate * gateSpacingM) > UNEVEN_SHARE * gateSpacingM))
    throw new Unsuited('wrong-format', 'its gates are not evenly spaced; remap them to one spacing first');
  return { firstGateM: round(rangesM[0], 1), gateSpacingM: round(gateSpacingM, 2) };
}

/** The sweeps that go round at one elevation, and `rhi` for each that does not. The rays' own angles are trusted, not the fixed angle. */
export function readTurns(scope: Scope, firstCut: number): (Turn | 'rhi')[] {
  const [stated, statedElevations] = ['azimuth', 'elevation'].map((name) => valuesOf(required(scope, name)));
  const corrections = correctionsOf(scope, stated);
  const azimuths = stated.map((deg, ray) => deg + corrections.azimuthDeg(ray));
  const elevations = statedElevations.map((deg, ray) => deg + corrections.elevationDeg(ray));
  const [starts, ends] = optionalList([scope[0]], 'sweep_start_ray_index')
    ? ['start', 'end'].map((side) => required(scope, `sweep_${side}_ray_index`).numbers())
    : [[0], [azimuths.length - 1]];
  checkSweepCount(starts.length);
  const range = required(scope, 'range');
  const gateCount = range.shape?.at(-1) ?? 0;
  checkGrid(azimuths.length, gateCount);
  const [rowStarts, rowCounts] = ['ray_start_index', 'ray_n_gates'].map((name) => optionalList(scope, name));
  const [firstGateAt, spacingAt, transitionAt] = ['ray_start_range', 'ray_gate_spacing', 'antenna_transition'].map(
    (name) => byRay(scope, name),
  );
  const hasOwnGates = (ray: number): boolean => spacingAt(ray) > 0 && spacingAt(ray) < 1e6 && firstGateAt(ray) > -5000;
  const modes = scope[0].child('sweep_mode')?.texts() ?? [];
  return Array.from(starts).flatMap((start, sweep): (Turn | 'rhi')[] => {
    const end = ends[sweep];
    if (!(Number.isInteger(start) && start > (ends[sweep - 1] ?? -1) && start <= end + 1 && end < azimuths.length))
      throw damaged(`the rays of sweep ${sweep + 1} are not where the file says`);
    const all = Array.from({ length: end - start + 1 }, (_, i) => start + i).filter(
      (ray) => Math.abs(azimuths[ray]) <= 720 && Math.abs(elevations[ray]) <= 360,
    );
    const { elevationDeg, rays: steady } = steadyRays(all, elevations);
    if (/rhi|elevation_surv/i.test(modes[sweep] ?? '') || steady.length < all.length / 2) return ['rhi'];
    // The first rays can still have the last sweep's gates.
    const [startM, spacingM] = [firstGateAt, spacingAt].map((at) =>
      median(steady.filter(hasOwnGates).map((ray) => at(ray))),
    );
    const hasOtherGates = (ray: number): boolean =>
      hasOwnGates(ray) && Math.hypot(firstGateAt(ray) - startM, spacingAt(ray) - spacingM) >= 1;
    const settled = steady.filter((ray) => transitionAt(ray) !== 1);
    const rays = (settled.length > 0 ? settled : steady).filter((ray) => !hasOtherGates(ray));
    if (rays.length === 0) return [];
    const gates =
      spacingM > 0
        ? { firstGateM: round(startM, 1), gateSpacingM: round(spacingM, 2) }
        : gatesOf(range, range.shape?.[0] === azimuths.length ? rays[0] : sweep);
    const rows = rays.map((ray) => ({
      start: rowStarts?.[ray] ?? ray * gateCount,
      count: rowCounts?.[ray] ?? gateCount,
    }));
    if (!rows.every(({ start, count }) => start >= 0 && Number.isInteger(count) && count >= 0 && count <= gateCount))
      throw damaged(`the gates of sweep ${sweep + 1} are not where the file says`);
    const azimuthsDeg = Float32Array.from(rays, (ray) => Math.fround(wrap360(azimuths[ray])) % 360);
    const firstGateM = gates.firstGateM + corrections.rangeM(rays[0]);
    return [{ cut: firstCut + sweep, elevationDeg, azimuthsDeg, ...gates, firstGateM, rays, rows }];
  });
}
