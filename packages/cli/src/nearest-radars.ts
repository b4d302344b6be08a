import type { Track } from '@xvad/core';
import { isoTime, parseTime } from '@xvad/core/internal';
import { nearestPasses, trackLabel } from '@xvad/pipeline/internal';
import { formatIn, formatTime, parseUtc, printable, systemOf } from '@xvad/products/internal';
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
  const passes = nearestPasses(track, LISTED);
  const { distance, speed } = systemOf({ units: readUnits(args) });
  const strength = (windMs?: number): string => (windMs ? ` (storm at ${formatIn(windMs, speed)})` : '');
  const rows = passes.map(
    ({ site, time, distanceM, maxWindMs }) =>
      `  ${site.id}  ${formatIn(distanceM, distance).padStart(9)}  ${formatTime(time)}  ${site.name}${strength(maxWindMs)}`,
  );
  const [from, to] = [-1, 1].map((side) => `${isoTime(Date.parse(passes[0].time) + side * HOUR_MS).slice(0, 16)}Z`);
  const lines = [
    `${trackLabel(track)} passed nearest these radars:`,
    ...rows,
    `For the first: xvad fetch ${passes[0].site.id} --from ${from} --to ${to}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}
