import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 starts to optimize code that a short run is nearly done with, and then waits for it. Eight times the patience
 * saves a tenth of one volume's time. Other versions have other flags, and print an error for this one.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=1000000');
}
