import type { Site, Track } from '@xvad/core';
import { isoTime, leastBy } from '@xvad/core/internal';
import { listSites } from '@xvad/level2';
import { hasArchiveIn } from '@xvad/level2/internal';
import { courseTo, fixAt } from '@xvad/tracks/internal';

/** A storm's core can be fitted out to about here. */
export const IN_RANGE_M = 150_000;
const STEP_MS = 600_000;
/** Level II begins with the first WSR-88D, and most coastal radars came in the four years after it. */
export const ARCHIVE_YEARS = { first: 1991, whole: 1996 };
/** A strong storm counts for less the further off it stays: this share less at the edge of the range. */
const EDGE_DISCOUNT = 0.35;
/** Taken for a storm whose strength the track does not give. */
const UNKNOWN_MS = 20;

/** One stretch of time that a storm spent within a radar's range. */
export interface Pass {
  site: Site;
  from: string;
  to: string;
  /** Its nearest point. */
  time: string;
  distanceM: number;
  /** The storm's greatest strength within range. */
  maxWindMs?: number;
}

interface Sample {
  timeMs: number;
  distanceM: number;
  maxWindMs?: number;
}

function worth({ maxWindMs = UNKNOWN_MS, distanceM }: Sample): number {
  return maxWindMs * (1 - (EDGE_DISCOUNT * distanceM) / IN_RANGE_M);
}

/** The radars of the public archive that had the storm in range, those that saw it strongest and nearest first. */
export function rankPasses(track: Track): Pass[] {
  const [firstMs, lastMs] = [track.points[0], track.points[track.points.length - 1]].map(({ time }) =>
    Date.parse(time),
  );
  const fixes = Array.from(
    { length: Math.floor((lastMs - firstMs) / STEP_MS) + 1 },
    (_, i) => firstMs + i * STEP_MS,
  ).flatMap((timeMs) => {
    const fix = fixAt(track, timeMs);
    return fix ? { ...fix, timeMs } : [];
  });
  const ranked = listSites()
    .filter(({ id }) => hasArchiveIn(id, new Date(firstMs).getUTCFullYear()))
    .flatMap((site) => {
      const samples = fixes
        // Most radars are nowhere near, and this spares them the geodesy.
        .filter(({ latitude }) => Math.abs(latitude - site.latitude) < 2)
        .map((fix): Sample => ({ ...fix, distanceM: courseTo(site, fix).distanceM }))
        .filter(({ distanceM }) => distanceM <= IN_RANGE_M);
      const best = leastBy(samples, (sample) => -worth(sample));
      if (!best) return [];
      // A storm can leave and come back. The stretch is that round its best moment.
      const offsetMs = (sample: Sample): number => sample.timeMs - samples.indexOf(sample) * STEP_MS;
      const stretch = samples.filter((sample) => offsetMs(sample) === offsetMs(best));
      const nearest = leastBy(stretch, ({ distanceM }) => distanceM) ?? best;
      const [from, to, time] = [stretch[0], stretch[stretch.length - 1], nearest].map(({ timeMs }) => isoTime(timeMs));
      const { maxWindMs } = leastBy(stretch, (sample) => -(sample.maxWindMs ?? 0)) ?? best;
      return { pass: { site, from, to, time, distanceM: nearest.distanceM, maxWindMs }, worth: worth(best) };
    });
  return ranked.sort((a, b) => b.worth - a.worth).map(({ pass }) => pass);
}
