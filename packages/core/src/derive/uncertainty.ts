import { CALIBRATION } from '../storm/calibration.js';

type Gains = (typeof CALIBRATION)['gains'];
export type Parts<Kind extends keyof Gains> = Record<keyof Gains[Kind], number>;

/** Every uncertainty of the retrieval is made here: its independent parts, each by its calibrated gain. */
export function calibrated<Kind extends keyof Gains>(kind: Kind, parts: Parts<Kind>): number {
  let sum = 0;
  for (const name in parts) sum += (parts[name] * (CALIBRATION.gains[kind] as Parts<Kind>)[name]) ** 2;
  return Math.sqrt(sum);
}
