import type { Track } from '@xvad/core';
import { isoTime, parseTime } from '@xvad/core/internal';
import { listSites } from '@xvad/level2';
import { hasArchiveIn } from '@xvad/level2/internal';
import { formatIn, formatTime, parseUtc, printable, systemOf } from '@xvad/products/internal';
import { closestApproach, fixAt, trackLabel } from '@xvad/tracks/internal';
import { type Arguments, usageError } from './command.js';
import { readUnits } from './profile-flags.js';
import { readStormOptions } from './storm-flags.js';

const LISTED = 5;
const HOUR_MS = 3_600_000;
/** Tracks have a point every six hours, so this keeps one on each side of the times asked for. */
const MARGIN_MS = 6 * HOUR_MS;

/** The parts of the tracks within `--from` and `--to`. */
function clipToTimes(tracks: readonly Track[], args: Arguments): Track[] {
  const [from, to] = ['from', 'to'].map((flag) => args.parsed(flag, parseUtc));
  const [fromMs, toMs] = from
    ? [parseTime(from) - MARGIN_MS, parseTime(to ?? from) + MARGIN_MS]
    : [-Infinity, Infinity];
  const within = ({ time }: { time: string }): boolean => Date.parse(time) >= fromMs && Date.parse(time) <= toMs;
  return tracks
    .map((track) => ({ ...track, points: track.points.filter(within) }))
    .filter(({ points }) => points.length > 0);
}

/** The radars that the storm of `--track` passed nearest, and a command that fetches the best of them. */
export async function nearestRadars(args: Arguments): Promise<string> {
  const tracks = clipToTimes((await readStormOptions(args))?.tracks ?? [], args);
  if (tracks.length !== 1) {
    const some = tracks.slice(-LISTED).map(trackLabel).join(', ');
    throw usageError(
      `${args.text('track')}: ${tracks.length} storms match; pick one with --storm${some && `, such as ${some}`}`,
    );
  }
  const [track] = tracks;
  // A track of one point has no leg to come nearest on.
  const legs = { ...track, points: [track.points[0], ...track.points] };
  const passes = listSites()
    .filter(({ id }) => hasArchiveIn(id, Number(track.points[0].time.slice(0, 4))))
    .map((site) => ({ site, time: '', distanceM: Infinity, ...closestApproach(legs, site) }))
    .sort((a, b) => a.distanceM - b.distanceM)
    .slice(0, LISTED);
  const { distance, speed } = systemOf({ units: readUnits(args) });
  const strength = (time: string): string => {
    const windMs = fixAt(track, Date.parse(time))?.maxWindMs;
    return windMs ? ` (storm at ${formatIn(windMs, speed)})` : '';
  };
  const rows = passes.map(
    ({ site, time, distanceM }) =>
      `  ${site.id}  ${formatIn(distanceM, distance).padStart(9)}  ${formatTime(time)}  ${site.name}${strength(time)}`,
  );
  const [from, to] = [-1, 1].map((side) => `${isoTime(Date.parse(passes[0].time) + side * HOUR_MS).slice(0, 16)}Z`);
  const lines = [
    `${trackLabel(track)} passed nearest these radars:`,
    ...rows,
    `For the first: xvad fetch ${passes[0].site.id} --from ${from} --to ${to}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
