import {
  drawSweep,
  extendSweeps,
  follow,
  footprintsAt,
  settle,
  sweepGrid,
  windAreasAt,
  windGridsAt,
} from '@xvad/core/internal';
import type { Answer, StormChore } from './job.js';

export function runStormChore(chore: StormChore): Answer {
  if ('pending' in chore) {
    const { memory, fit } = follow(chore.memory, chore.pending.scan, chore.track);
    const outcome = { ...settle(chore.profiles, chore.pending, fit), areas: windAreasAt(fit, chore.areas) };
    return { memory, outcome, footprints: footprintsAt(fit, chore.swath) };
  }
  if ('heightM' in chore) return { areas: windAreasAt(chore.fit, [chore.heightM])[0] };
  if ('footprintHeightM' in chore) return { footprints: footprintsAt(chore.fit, [chore.footprintHeightM]) };
  if ('gridHeightsM' in chore) return { drawn: { grids: windGridsAt(chore.fit, chore.gridHeightsM) } };
  const sweeps = extendSweeps(chore.sweeps, chore.footprints);
  if (!chore.draw) return { sweeps };
  const grids = chore.draw === 'grids' ? sweeps.flatMap((sweep) => sweepGrid(sweep) ?? []) : undefined;
  return { drawn: { swaths: sweeps.flatMap((sweep) => drawSweep(sweep) ?? []), grids } };
}
