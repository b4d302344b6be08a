import { existsSync } from 'node:fs';
import { describe, it } from 'vitest';
import { findProgram, SYSTEM_TOOLS } from '../../scripts/system-tools.js';
import { SHARED } from './samples.js';

function lack(need) {
  if (need === 'shared') return existsSync(SHARED) ? undefined : `the sample data is not in ${SHARED}`;
  return findProgram(need) ? undefined : `${need} is missing: install it with "apt-get install ${SYSTEM_TOOLS[need]}"`;
}

/** A suite that needs the sample data (`shared`) or programs. It skips aloud without them; in CI a missing program fails. */
export function describeWith(needs, name, body) {
  const missing = needs.filter(lack);
  if (missing.length === 0) return describe(name, body);
  const why = missing.map(lack).join('; ');
  if (process.env.CI && missing.some((need) => need !== 'shared')) {
    return it(name, () => {
      throw new Error(why);
    });
  }
  process.stderr.write(`SKIPPED ${name}: ${why}\n`);
  return describe.skip(`${name} (${why})`, body);
}
