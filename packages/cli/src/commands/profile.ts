import { toGeoJson, toJson, toTable } from '@xvad/products';
import { shallowJson } from '@xvad/products/internal';
import { type Command, usageError } from '../command.js';
import { writeOutput } from '../files.js';
import { gather } from '../gather.js';
import { findInputs } from '../inputs.js';
import { PROFILE_FLAGS, readRequest, readUnits, THRESHOLD_FLAGS } from '../profile-flags.js';

export const command: Command = {
  usage: 'xvad profile INPUT… [options]',
  description: 'Gives the wind at each height.',
  flags: {
    Options: {
      ...PROFILE_FLAGS,
      format: { value: 'FORMAT', help: 'table, json, geojson' },
      output: { value: 'FILE', short: 'o', help: 'write here' },
    },
    Thresholds: THRESHOLD_FLAGS,
  },
  examples: ['xvad profile KCRP20170826_044114_V06'],
  async run(args) {
    if (args.positionals.length === 0) throw usageError('name a radar file or folder');
    const format = args.choice('format', ['table', 'json', 'geojson']) ?? args.text('output')?.split('.').pop();
    const { result, failures } = await gather(findInputs(args.positionals), readRequest(args));
    if (result.profiles.length === 0) return 1;
    if (format === 'geojson') writeOutput(args.text('output'), shallowJson(toGeoJson(result), 2));
    else
      writeOutput(
        args.text('output'),
        format === 'json' ? toJson(result) : toTable(result, { units: readUnits(args) }),
      );
    return failures > 0 ? 1 : 0;
  },
};
