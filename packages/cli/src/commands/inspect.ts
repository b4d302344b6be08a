import { inspectVolume, type VolumeSummary, XvadError } from '@xvad/core';
import { readEntries } from '@xvad/pipeline/internal';
import { shallowJson, summaryTable } from '@xvad/products/internal';
import { type Command, usageError } from '../command.js';
import { writeOutput } from '../files.js';
import { findInputs } from '../inputs.js';
import { SITE_FLAG } from '../profile-flags.js';
import { report, warn } from '../report.js';

export const command: Command = {
  usage: 'xvad inspect INPUT… [options]',
  description: 'Lists every cut with velocity, as stored. In JSON, one volume is an object and several are a list.',
  flags: { Options: { format: { value: 'FORMAT', help: 'table or json (default table)' }, ...SITE_FLAG } },
  examples: ['xvad inspect KCRP20170826_044114_V06', 'xvad inspect chunks/ --format json'],
  async run(args) {
    const format = args.choice('format', ['table', 'json']);
    if (args.positionals.length === 0) throw usageError('name a radar file or a folder');
    let failures = 0;
    const onError = ({ message }: XvadError): void => {
      report(message);
      failures++;
    };
    const summaries: VolumeSummary[] = [];
    const inputs = await findInputs(args.positionals);
    for await (const { name, outcome } of readEntries(inputs, { site: args.text('site'), onError })) {
      if (!outcome.volume) continue;
      warn(name, outcome.volume.warnings);
      summaries.push(inspectVolume(outcome.volume));
    }
    if (summaries.length === 0 && failures > 0) return 1;
    if (summaries.length === 0)
      throw new XvadError('empty-input', `${args.positionals[0]}: it holds no radar volume; try "xvad profile"`);
    const json = summaries.length > 1 ? shallowJson(summaries, 3) : shallowJson(summaries[0], 2);
    writeOutput(undefined, format === 'json' ? `${json}\n` : summaries.map(summaryTable).join('\n'));
    return failures > 0 ? 1 : 0;
  },
};
