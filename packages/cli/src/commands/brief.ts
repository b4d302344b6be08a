import { toBriefing } from '@xvad/products';
import { ARCHIVE_FLAGS } from '../archive-flags.js';
import { type Command, usageError } from '../command.js';
import { writeOutput } from '../files.js';
import { gather, THREADS_FLAG, UNTIL_FLAG } from '../gather.js';
import { BRIEFING, needsOf, readOutput, TIME_ZONE_FLAG, warnOfUnheld, writeResult } from '../output.js';
import { PLACE_FLAGS, parseAreas } from '../place-flags.js';
import { FILE_FLAGS, PROFILE_FLAGS } from '../profile-flags.js';
import { STORM_FLAGS } from '../storm-flags.js';

/** Where the beams pass over the chosen height, the lowest of these that they reach stands in: 1,000 to 10,000 ft. */
const HIGHER_M = Array.from({ length: 10 }, (_, i) => 304.8 * (i + 1));

export const command: Command = {
  usage: 'xvad brief INPUT… --at PLACES [-o FILE.html] [options]',
  description: `Ranks places by their worst wind aloft, now or in the next 90 minutes, with when it comes and the peak so far.
With -o FILE.html it writes one page to print or send, with maps. What comes next is an extrapolation of the
radar’s storm, and not an official forecast. The inputs are those of "xvad profile".`,
  flags: {
    Briefing: {
      output: { value: 'FILE', short: 'o', help: 'write here: .html for the page, or .txt' },
      height: { value: 'HEIGHT', help: 'the winds’ height (default 3kft, or that of --swath or --areas)' },
      ...UNTIL_FLAG,
      ...TIME_ZONE_FLAG,
      units: PROFILE_FLAGS.units,
    },
    Storm: { ...STORM_FLAGS, ...PLACE_FLAGS, ...FILE_FLAGS },
    Archive: ARCHIVE_FLAGS,
    Speed: THREADS_FLAG,
  },
  examples: [
    'xvad brief volumes/ --at shelters.csv --units mph',
    'xvad brief volumes/ --at shelters.csv --track bal092017.dat --time-zone America/Chicago -o brief.html',
    'xvad brief saved.json --until 2017-08-26T04:45Z',
  ],
  async run(args) {
    const path = args.text('output');
    if (path && /\.(?!(html?|txt)$)\w+$/i.test(path))
      throw usageError(`a briefing is a page or text; name a .html or .txt file, not ${path}`);
    const output = readOutput(args);
    warnOfUnheld(args, [output]);
    const [drawnM] = ['swath', 'areas'].flatMap((flag) => args.parsed(flag, parseAreas) ?? []);
    const askedM = args.option('height', 'height') ?? drawnM;
    const heightM = askedM ?? BRIEFING.heightM;
    const heights = [heightM, ...HIGHER_M.filter((m) => m > heightM + 1)];
    const needs = { ...needsOf([output], heightM), outlookS: BRIEFING.outlookS, heights };
    const { result, failures } = await gather(args, args.positionals, {
      points: false,
      fallback: 'vortex',
      compact: true,
      needs,
    });
    const options = { ...output.options, heightM: askedM };
    if (result.profiles.length === 0) return 1;
    if (output.format === 'html') await writeResult(result, { ...output, options });
    else writeOutput(path, toBriefing(result, options));
    return failures > 0 ? 1 : 0;
  },
};
