import { type Track, XvadError } from '@xvad/core';
import { isoTime, parseTime } from '@xvad/core/internal';
import {
  ARCHIVE_YEARS,
  endOfSpan,
  findSite,
  hasStrength,
  IN_RANGE_M,
  type Pass,
  type PassQuery,
  rankPasses,
  trackLabel,
} from '@xvad/pipeline/internal';
import { formatIn, formatTime, parseUtc, printable, systemOf } from '@xvad/products/internal';
import { type Arguments, usageError } from './command.js';
import { readUnits } from './profile-flags.js';
import { report } from './report.js';
import { StormFlags } from './storm-flags.js';

const LISTED = 5;
const [HOUR_MS, DAY_MS] = [3_600_000, 86_400_000];
/** A track is extrapolated this far. */
const MARGIN_MS = 6 * HOUR_MS;

/** The times within which to choose. `isExact` if they are also the ones to fetch. */
interface Span extends PassQuery {
  isExact: boolean;
}

/** `--from` alone is an hour, as it is with a radar, but a bare date leaves the hours of that day to the storm. */
function readSpan(args: Arguments): Span {
  const [from, to] = ['from', 'to'].map((flag) => args.parsed(flag, parseUtc) && args.text(flag));
  const fromMs = from ? parseTime(from) : -Infinity;
  const isDay = Boolean(from && !to && endOfSpan(from) > fromMs);
  const toMs = to ? endOfSpan(to) : from ? Math.max(endOfSpan(from), fromMs + HOUR_MS) : Infinity;
  if (toMs < fromMs) throw usageError(`the time range ends at ${to}, before it starts at ${from}`);
  return { fromMs, toMs, isExact: Boolean(from) && !isDay };
}

function within({ fromMs, toMs }: Span): string {
  return Number.isFinite(fromMs) || Number.isFinite(toMs) ? ' at those times' : '';
}

/** The one storm of `--track` in the span. */
async function readStorm(args: Arguments, storms: StormFlags, span: Span): Promise<Track> {
  const { fromMs, toMs } = span;
  const dayCount = Math.ceil((toMs - fromMs) / DAY_MS) + 1;
  // A large file is sifted by the storm's name, or else by the days.
  const days =
    args.has('storm') || !Number.isFinite(dayCount)
      ? undefined
      : Array.from({ length: dayCount }, (_, i) => isoTime(Math.min(fromMs + i * DAY_MS, toMs)));
  const tracks = ((await storms.at(days))?.tracks ?? []).filter(
    ({ points }) =>
      Date.parse(points[0].time) - MARGIN_MS <= toMs &&
      Date.parse(points[points.length - 1].time) + MARGIN_MS >= fromMs,
  );
  if (tracks.length === 1) return tracks[0];
  const some = tracks.slice(-LISTED).map(trackLabel).join(', ');
  const cause = some
    ? `${tracks.length} storms match; pick one with --storm, such as ${some}`
    : `it has no ${args.has('storm') ? 'such ' : ''}storm${within(span)}; check the file${within(span) && ', --from and --to'}`;
  throw usageError(`${args.text('track')}: ${cause}`);
}

/** Throws if the archive cannot have seen the storm. */
async function findPasses(args: Arguments, storms: StormFlags, span: Span): Promise<{ track: Track; passes: Pass[] }> {
  const track = await readStorm(args, storms, span);
  const year = Number(track.points[0].time.slice(0, 4));
  const label = `${args.text('track')}: ${trackLabel(track)}`;
  if (year < ARCHIVE_YEARS.first)
    throw new XvadError(
      'empty-input',
      `${label} was in ${year}, before the radar archive begins in ${ARCHIVE_YEARS.first}`,
    );
  const inSpan = rankPasses(track, span);
  // The hours before a storm comes in range are wanted too.
  const around = { fromMs: span.fromMs - MARGIN_MS, toMs: span.toMs + MARGIN_MS };
  const passes = inSpan.length === 0 && span.isExact ? rankPasses(track, around) : inSpan;
  const range = formatIn(IN_RANGE_M, systemOf({ units: readUnits(args) }).distance);
  if (passes.length === 0)
    throw new XvadError(
      'empty-input',
      `${label} never came within ${range} of ${span.site?.id ?? 'a NEXRAD radar'}${within(span)}; name a radar and --from to use a further one`,
    );
  if (year < ARCHIVE_YEARS.whole)
    report(`warning: in ${year} the network was still being built, so this storm may predate a radar’s archive`);
  if (!hasStrength(track) && !span.site)
    report(`warning: ${label} has no max_wind_kt or pressure_hpa, so the radars that saw it first and nearest lead`);
  return { track, passes };
}

const minutes = (time: string): string => `${time.slice(0, 16)}Z`;

/** The radars that saw the storm of `--track` best, and a command that fetches the first. */
export async function listLandfalls(args: Arguments): Promise<string> {
  const { track, passes } = await findPasses(args, new StormFlags(args), readSpan(args));
  const { distance, speed } = systemOf({ units: readUnits(args) });
  const rows = passes.slice(0, LISTED).map(({ site, from, to, time, distanceM, maxWindMs }) => {
    const strength = maxWindMs ? `, up to ${formatIn(maxWindMs, speed)}` : '';
    const hours = Math.max(Math.round((Date.parse(to) - Date.parse(from)) / HOUR_MS), 1);
    return `  ${site.id}  ${formatIn(distanceM, distance).padStart(9)}  ${formatTime(time)}  ${site.name} (in range ${hours} h${strength})`;
  });
  const [{ site, from, to }] = passes;
  const lines = [
    `The radars that saw ${trackLabel(track)} ${hasStrength(track) ? 'strongest' : 'first'} and nearest, with its nearest point to each:`,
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
  const site = named ? findSite(named) : undefined;
  if (named && !site) throw usageError(`"${named}" is not a known radar; check it, or give --from`);
  const span = { ...readSpan(args), site };
  const { track, passes } = await findPasses(args, storms, span);
  const [pass] = passes;
  const [from = minutes(pass.from), to] = span.isExact
    ? [args.text('from'), args.text('to')]
    : [undefined, minutes(isoTime(Math.min(Date.parse(pass.to), span.toMs)))];
  report(`${trackLabel(track)}: using ${pass.site.id} (${pass.site.name}) from ${from}${to ? ` to ${to}` : ''}`);
  return { site: pass.site.id, from, to };
}
