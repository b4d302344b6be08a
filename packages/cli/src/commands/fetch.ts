import { fetchArchive } from '../archive.js';
import { ARCHIVE_FLAGS, readBucketOptions, readSite } from '../archive-flags.js';
import { type Command, usageError } from '../command.js';
import { writeOutput } from '../files.js';
import { listLandfalls } from '../landfall.js';
import { PROFILE_FLAGS } from '../profile-flags.js';
import { STORM_FLAGS, StormFlags } from '../storm-flags.js';

export const command: Command = {
  usage: 'xvad fetch SITE --from TIME [--to TIME] [options]',
  description: `Downloads a radar’s volumes from the public archive into a cache, and prints their paths. Run again,
it fetches only what is missing. With a track and no site, it names the radars that saw the storm best; with
both, it takes the hours that the storm was in that radar’s range.`,
  flags: {
    Archive: { ...ARCHIVE_FLAGS, site: { value: 'ICAO', help: 'the radar, in place of SITE' } },
    'Finding a radar': { track: STORM_FLAGS.track, storm: STORM_FLAGS.storm, units: PROFILE_FLAGS.units },
  },
  examples: ['xvad fetch KLIX --from 2005-08-29T12:30Z --to 2005-08-29T13:30Z', 'xvad fetch --track bal092017.dat'],
  async run(args) {
    const site = readSite(args, args.positionals);
    if (!site && args.has('track')) {
      writeOutput(undefined, await listLandfalls(args));
      return 0;
    }
    if (!args.has('from') && !args.has('track'))
      throw usageError('name a radar and a time with --from, or a track with --track');
    const { paths, failures } = await fetchArchive(args, site, readBucketOptions(args), new StormFlags(args));
    writeOutput(undefined, paths.map((path) => `${path}\n`).join(''));
    return failures > 0 ? 1 : 0;
  },
};
