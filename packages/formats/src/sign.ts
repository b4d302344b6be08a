import type { VelocitySign, Volume } from '@xvad/core';
import { reverseVelocities, signEvidence } from '@xvad/core/internal';
import type { ScanFile } from './format.js';

const REVERSED = 'its velocities were reversed, since';
const CURE = 'if that is wrong, set the velocity sign to';

function warned(volume: Volume, warning: string): Volume {
  return { ...volume, warnings: [...volume.warnings, warning] };
}

/** A scan with its velocities positive away from the radar. The user's word comes first, then physics, then the file's. */
export function settleSign(stored: Volume, said: ScanFile['sign'], given?: VelocitySign): Volume {
  if (!said || given === 'away') return stored;
  if (given) return warned(reverseVelocities(stored), `${REVERSED} they were given as positive toward the radar`);
  const { positive, producer } = said;
  const expected = positive === 'away' ? stored : reverseVelocities(stored);
  const against = signEvidence(expected);
  const habit = `${producer ?? 'this file'} counts toward the radar as positive`;
  if (!against) return producer ? warned(expected, `${REVERSED} ${habit}; ${CURE} away`) : expected;
  return positive === 'away'
    ? warned(reverseVelocities(stored), `${REVERSED} otherwise ${against}; ${CURE} away`)
    : warned(stored, `its velocities were taken as positive away: ${habit}, but then ${against}; ${CURE} toward`);
}
