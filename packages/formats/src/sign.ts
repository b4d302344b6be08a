import type { VelocitySign, Volume } from '@xvad/core';
import { reverseVelocities, signEvidence } from '@xvad/core/internal';
import type { ScanFile } from './format.js';

const CURE = 'if that is wrong, set the velocity sign to away';

function reversed(volume: Volume, why: string): Volume {
  return { ...reverseVelocities(volume), warnings: [...volume.warnings, `its velocities were reversed, since ${why}`] };
}

/** A scan with its velocities positive away from the radar. The user's word comes first, then physics, then the file's. */
export function settleSign(stored: Volume, said: ScanFile['sign'], given?: VelocitySign): Volume {
  if (!said || given === 'away') return stored;
  if (given) return reversed(stored, 'they were given as positive toward the radar');
  const { positive, producer } = said;
  const expected = positive === 'away' ? stored : reverseVelocities(stored);
  const against = signEvidence(expected);
  if (!against)
    return producer ? reversed(stored, `${producer} counts toward the radar as positive; ${CURE}`) : expected;
  if (positive === 'away') return reversed(stored, `otherwise ${against}; ${CURE}`);
  const doubt = `${producer ?? 'this file'} counts toward the radar as positive, but then ${against}`;
  const warning = `its velocities were taken as positive away: ${doubt}; if that is wrong, set the velocity sign to toward`;
  return { ...stored, warnings: [...stored.warnings, warning] };
}
