import { inspectVolume } from '@xvad/core';
import { readVolume } from '@xvad/level2';
import { shallowJson, summaryTable } from '@xvad/products/internal';
import { type Command, usageError } from '../command.js';
import { readBytes, writeOutput } from '../files.js';
import { findInputs } from '../inputs.js';
import { SITE_FLAG } from '../profile-flags.js';
import { warn } from '../report.js';

export const command: Command = {
  usage: 'xvad inspect INPUT [options]',
  description: 'Lists every cut with velocity in one volume, as stored.',
  flags: { Options: { format: { value: 'FORMAT', help: 'table or json (default table)' }, ...SITE_FLAG } },
  examples: ['xvad inspect KCRP20170826_044114_V06', 'xvad inspect chunks/ --format json'],
  async run(args) {
    const format = args.choice('format', ['table', 'json']);
    const inputs = findInputs(args.positionals);
    if (inputs.length !== 1) throw usageError(`inspect takes one volume, not ${inputs.length}`);
    const [{ name, paths }] = inputs;
    const summary = inspectVolume(
      await readVolume(await Promise.all(paths.map(readBytes)), { name, site: args.text('site') }),
    );
    warn(name, summary.warnings);
    writeOutput(undefined, format === 'json' ? `${shallowJson(summary, 2)}\n` : summaryTable(summary));
    return 0;
  },
};
