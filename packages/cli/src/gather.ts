import { createResult, type Profile, type Result, windProfile, XvadError } from '@xvad/core';
import { readVolume } from '@xvad/level2';
import { readBytes } from './files.js';
import type { Input } from './inputs.js';
import type { Request } from './profile-flags.js';
import { report, warn } from './report.js';

/** Profiles every input. One that is unusable is reported, and the rest are kept. */
export async function gather(
  inputs: readonly Input[],
  { methods, options, site }: Request,
): Promise<{ result: Result; failures: number }> {
  const profiles: Profile[] = [];
  let failures = 0;
  for (const { name, paths } of inputs) {
    try {
      const volume = await readVolume(await Promise.all(paths.map(readBytes)), { name, site });
      const made = methods.map((method) => windProfile(volume, { ...options, method }));
      warn(
        name,
        made.flatMap(({ warnings }) => warnings),
      );
      profiles.push(...made);
    } catch (error) {
      if (!(error instanceof XvadError)) throw error;
      report(error.message);
      failures++;
    }
  }
  return { result: createResult(profiles), failures };
}
