import { checkRange, isCoreNear } from '@xvad/core/internal';
import { Follower, type Input, loadEarlier } from '@xvad/pipeline/internal';
import { parseTimeZone } from '@xvad/products/internal';
import { ARCHIVE_FLAGS, readBucketOptions, readSite, resolvePaths } from '../archive-flags.js';
import { type Arguments, type Command, usageError } from '../command.js';
import { findInputs, type Paths, type Place, placeOf, rereadable } from '../inputs.js';
import { readFieldOptions } from '../place-flags.js';
import { PROFILE_FLAGS, readRequest, readUnits } from '../profile-flags.js';
import { report, warnOf } from '../report.js';
import { STORM_FLAGS, StormFlags } from '../storm-flags.js';
import { threadPool } from '../threads.js';
import { Routes, serveViewer } from '../viewer-server.js';

/** The page is given files and not the archive, so where a core is near at the start, it gets the scans before too. */
async function inputsBefore(
  inputs: Input<Place>[],
  earlier: Paths['earlier'],
  args: Arguments,
): Promise<Input<Place>[]> {
  if (!earlier || args.has('independent')) return [];
  const runner = threadPool(1);
  // The page tells of a scan that cannot be read.
  const first = await loadEarlier(Promise.resolve(inputs.slice(0, 1)), runner, readRequest(args, false), {
    onError() {},
  });
  const [{ fit, profiles = [] } = {}] = (await new Follower(runner).follow(first)).map(({ outcome }) => outcome);
  if (!fit || !isCoreNear(fit)) return [];
  return findInputs((await earlier(profiles[0].time).catch(warnOf)) ?? []);
}

export const command: Command = {
  usage: 'xvad view [INPUT…] [options]',
  description: `Serves a map of the winds to this computer only, and prints its address. The inputs are those of
"xvad profile". More can be dropped on the page.`,
  flags: {
    Viewer: {
      port: { value: 'N', help: 'the port, or 0 for any (default 8823, or any if that is taken)' },
      live: { help: 'follow the real-time data of the radar named as the input' },
      underlay: { value: 'NAME', help: 'reflectivity (default), velocity, areas or none under the winds' },
      'time-zone': { value: 'ZONE', help: 'for local times, such as America/Chicago (default: the browser’s)' },
      tiles: { value: 'URL', help: 'a base map’s tiles, with {z}, {x} and {y} (default: the offline map)' },
    },
    Winds: PROFILE_FLAGS,
    Storm: { ...STORM_FLAGS, at: { value: 'LAT,LON[,NAME]', help: 'start at this place, and not at the radar' } },
    Archive: ARCHIVE_FLAGS,
  },
  examples: [
    'xvad view KCRP20170826_044114_V06 --track bal092017.dat',
    'xvad view volumes/ --units mph',
    'xvad view KLIX --from 2005-08-29T12:30Z',
    'xvad view KHDC --live',
  ],
  async run(args) {
    const port = args.number('port');
    checkRange('--port', port ?? 0, 0, 65_535);
    const underlay = args.choice('underlay', ['none', 'reflectivity', 'velocity', 'areas']);
    const { places = [] } = await readFieldOptions(args);
    if (places.length > 1)
      throw usageError('the viewer starts at one place; give one --at, and search or click for others');
    const tiles = args.text('tiles');
    if (tiles && !/^https?:.*\{z\}/.test(tiles)) throw usageError('--tiles needs an address with {z}, {x} and {y}');
    const { options, site, findCenter } = readRequest(args, false);
    const trackName = args.text('track') ?? '';
    const track = trackName ? await rereadable(placeOf(trackName)) : undefined;
    const storms = new StormFlags(args, track);
    const storm = storms.needsTimes ? undefined : await storms.at();
    const liveSite = args.has('live') ? readSite(args, args.positionals) : undefined;
    if (args.has('live') && !liveSite) throw usageError('--live needs a radar, such as KHDC');
    const found = liveSite ? undefined : await resolvePaths(args, args.positionals, storms);
    const inputs = found ? await findInputs(found.paths) : [];
    const earlier = await inputsBefore(inputs, found?.earlier, args);

    const routes = new Routes();
    routes.addJson('/settings.json', {
      src: await Promise.all(inputs.map((input) => routes.addInput(input))),
      earlier: await Promise.all(earlier.map((input) => routes.addInput(input))),
      track: track && (await routes.addInput({ name: trackName, parts: [track] })),
      storm: args.text('storm'),
      center: findCenter ? 'radar' : storm?.center,
      independent: args.has('independent'),
      method: args.text('method')?.split(',').at(-1)?.trim(),
      heights: options.heights,
      units: readUnits(args),
      site: liveSite ?? site,
      live: Boolean(liveSite),
      endpoint: readBucketOptions(args).endpoint,
      underlay,
      at: places[0],
      timeZone: args.parsed('time-zone', parseTimeZone),
      tiles,
    });
    process.stdout.write(`${await serveViewer(routes, port)}\n`);
    report('open that address in a browser; Ctrl+C stops the viewer');
    return 0;
  },
};
