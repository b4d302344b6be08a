import type { Site, Track } from '@xvad/core';
import { listSites } from '@xvad/level2';
import { hasArchiveIn } from '@xvad/level2/internal';
import { closestApproach, fixAt } from '@xvad/tracks/internal';

export interface Pass {
  site: Site;
  time: string;
  distanceM: number;
  /** The storm's strength at that time. */
  maxWindMs?: number;
}

/** The radars of the public archive that the storm passed nearest, the nearest first. */
export function nearestPasses(track: Track, count: number): Pass[] {
  // A track of one point has no leg to come nearest on.
  const legs = { ...track, points: [track.points[0], ...track.points] };
  return listSites()
    .filter(({ id }) => hasArchiveIn(id, Number(track.points[0].time.slice(0, 4))))
    .map((site) => ({ site, time: '', distanceM: Infinity, ...closestApproach(legs, site) }))
    .sort((a, b) => a.distanceM - b.distanceM)
    .slice(0, count)
    .map((pass) => ({ ...pass, maxWindMs: fixAt(track, Date.parse(pass.time))?.maxWindMs }));
}
