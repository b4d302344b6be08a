import { wrap180 } from '@xvad/core/internal';
import { viewOf } from '@xvad/unpack';
import { ANGLE_UNIT_DEG } from './message1.js';
import { FRAME_BYTES, HEADER_BYTES } from './radial.js';

export const FIRST_CUT_AT = 22;
export const CUT_BYTES = 46;
const MAX_CUTS = 50;
const SURVEILLANCE_WAVEFORM = 1;

export interface PatternCut {
  cut: number;
  elevationDeg: number;
  radials: number;
  hasVelocity: boolean;
}

/** The cuts that Message 5 announces (ICD 2620002, table XI), if a volume's metadata holds one. */
export function findScanPattern(metadata: Uint8Array): PatternCut[] | undefined {
  const view = viewOf(metadata);
  for (let frame = 0; frame + FRAME_BYTES <= metadata.length; frame += FRAME_BYTES) {
    const body = frame + HEADER_BYTES;
    const count = view.getUint16(body + 6);
    if (metadata[frame + 15] !== 5 || count < 1 || count > MAX_CUTS) continue;
    return Array.from({ length: count }, (_, i) => {
      const at = body + FIRST_CUT_AT + i * CUT_BYTES;
      return {
        cut: i + 1,
        elevationDeg: wrap180(view.getUint16(at) * ANGLE_UNIT_DEG),
        radials: metadata[at + 4] & 1 ? 720 : 360,
        hasVelocity: metadata[at + 3] !== SURVEILLANCE_WAVEFORM,
      };
    });
  }
  return undefined;
}
