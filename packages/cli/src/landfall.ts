import { type Track, XvadError } from '@xvad/core';
import { parseTime } from '@xvad/core/internal';
import { ARCHIVE_YEARS, endOfSpan, IN_RANGE_M, type Pass, rankPasses, trackLabel } from '@xvad/pipeline/internal';
import { formatIn, formatTime, parseUtc, printable, systemOf } from '@xvad/products/internal';
import { type Arguments, usageError } from './command.js';
import { readUnits } from './profile-flags.js';
import { report } from './report.js';
import { StormFlags } from './storm-flags.js';

const LISTED = 5;
/** Tracks have a point every six hours, so this keeps one on each side of the times asked for. */
const MARGIN_MS = 6 * 3_600_000;

/** The one storm of `--track`, within `--from` and `--to`. */
async function readStorm(args: Arguments, storms: StormFlags): Promise<Track> {
  const from = args.parsed('from', parseUtc);
  args.parsed('to', parseUtc);
  const [fromMs, toMs] = from
    ? [parseTime(from) - MARGIN_MS, endOfSpan(args.text('to') ?? args.text('from') ?? '') + MARGIN_MS]
    : [-Infinity, Infinity];
  const within = ({ time }: { time: string }): boolean => Date.parse(time) >= fromMs && Date.parse(time) <= toMs;
  const tracks = ((await storms.at(from ? [from] : undefined))?.tracks ?? [])
    .map((track) => ({ ...track, points: track.points.filter(within) }))
    .filter(({ points }) => points.length > 0);
  if (tracks.length === 1) return tracks[0];
  const some = tracks.slice(-LISTED).map(trackLabel).join(', ');
  throw usageError(
    `${args.text('track')}: ${tracks.length} storms match; pick one with --storm${some && `, such as ${some}`}`,
  );
}

/** Throws if the archive cannot have seen the storm. */
async function findPasses(args: Arguments, storms: StormFlags): Promise<{ track: Track; passes: Pass[] }> {
  const track = await readStorm(args, storms);
  const year = Number(track.points[0].time.slice(0, 4));
  const label = `${args.text('track')}: ${trackLabel(track)}`;
  if (year < ARCHIVE_YEARS.first)
    throw new XvadError(
      'empty-input',
      `${label} was in ${year}, before the radar archive begins in ${ARCHIVE_YEARS.first}`,
    );
  const passes = rankPasses(track);
  const range = formatIn(IN_RANGE_M, systemOf({ units: readUnits(args) }).distance);
  if (passes.length === 0)
    throw new XvadError(
      'empty-input',
      `${label} never came within ${range} of a NEXRAD radar; name a radar and --from to use a further one`,
    );
  if (year < ARCHIVE_YEARS.whole)
    report(`warning: in ${year} the network was still being built, so this storm may predate a radar’s archive`);
  return { track, passes };
}

const minutes = (time: string): string => `${time.slice(0, 16)}Z`;

/** The radars that saw the storm of `--track` best, and a command that fetches the first. */
export async function listLandfalls(args: Arguments): Promise<string> {
  const { track, passes } = await findPasses(args, new StormFlags(args));
  const { distance, speed } = systemOf({ units: readUnits(args) });
  const rows = passes.slice(0, LISTED).map(({ site, from, to, time, distanceM, maxWindMs }) => {
    const strength = maxWindMs ? `, up to ${formatIn(maxWindMs, speed)}` : '';
    const hours = Math.max(Math.round((Date.parse(to) - Date.parse(from)) / 3_600_000), 1);
    return `  ${site.id}  ${formatIn(distanceM, distance).padStart(9)}  ${formatTime(time)}  ${site.name} (in range ${hours} h${strength})`;
  });
  const [{ site, from, to }] = passes;
  const lines = [
    `${trackLabel(track)} was strongest in range of these radars, and nearest at these times:`,
    ...rows,
    `For the first: xvad fetch ${site.id} --from ${minutes(from)} --to ${minutes(to)}`,
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

/** The best radar for the storm, or the one named, and the hours that it had the storm in range. Times that were given stand. */
export async function chooseLandfall(
  args: Arguments,
  storms: StormFlags,
  named: string | undefined,
): Promise<{ site: string; from: string; to?: string }> {
  const { track, passes } = await findPasses(args, storms);
  const pass = passes.find(({ site }) => !named || site.id === named);
  if (!pass)
    throw usageError(`${trackLabel(track)} never came in range of ${named}; give --from, or try ${passes[0].site.id}`);
  const [from = minutes(pass.from), to] = args.has('from')
    ? [args.text('from'), args.text('to')]
    : [undefined, args.text('to') ?? minutes(pass.to)];
  report(`${trackLabel(track)}: using ${pass.site.id} (${pass.site.name}) from ${from}${to ? ` to ${to}` : ''}`);
  return { site: pass.site.id, from, to };
}
