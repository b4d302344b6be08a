import { inspectVolume, type VolumeSummary, XvadError } from '@xvad/core';
import { readEntries } from '@xvad/pipeline/internal';
import { shallowJson, summaryTable } from '@xvad/products/internal';
import { type Command, usageError } from '../command.js';
import { writeOutput } from '../files.js';
import { findInputs } from '../inputs.js';
import { SITE_FLAG } from '../profile-flags.js';
import { report, Troubles, warn } from '../report.js';

export const command: Command = {
  usage: 'xvad inspect INPUT… [options]',
  description: 'Lists every cut with velocity, as stored. In JSON, one volume is an object and several are a list.',
  flags: { Options: { format: { value: 'FORMAT', help: 'table or json (default table)' }, ...SITE_FLAG } },
  examples: ['xvad inspect KCRP20170826_044114_V06', 'xvad inspect chunks/ --format json'],
  async run(args) {
    const format = args.choice('format', ['table', 'json']);
    if (args.positionals.length === 0) throw usageError('name a radar file or a folder');
    const troubles = new Troubles();
    const [summaries, finished]: VolumeSummary[][] = [[], []];
    const inputs = await findInputs(args.positionals);
    for await (const { name, outcome } of readEntries(inputs, { site: args.text('site'), onError: troubles.onError })) {
      const { volume, profiles, saved } = outcome;
      warn(name, volume?.warnings ?? []);
      if (volume) summaries.push(inspectVolume(volume));
      else if (!saved)
        finished.push(...profiles.map(({ site, time, vcp, warnings }) => ({ site, time, vcp, warnings, sweeps: [] })));
    }
    if (summaries.length === 0 && finished.length > 0) {
      report('this is the radar’s own wind profile, which has no cuts; "xvad profile" shows its winds');
      summaries.push(...finished);
    }
    const explained = troubles.finish();
    if (summaries.length === 0 && explained) return 1;
    if (summaries.length === 0)
      throw new XvadError('empty-input', `${args.positionals[0]}: it holds no radar volume; try "xvad profile"`);
    const json = summaries.length > 1 ? shallowJson(summaries, 3) : shallowJson(summaries[0], 2);
    writeOutput(undefined, format === 'json' ? `${json}\n` : summaries.map(summaryTable).join('\n'));
    return troubles.failures > 0 ? 1 : 0;
  },
};
