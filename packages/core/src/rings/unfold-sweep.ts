import type { VelocitySweep } from '../data/volume.js';
import { FIRST_VALID_CODE } from '../data/volume.js';
import { cleanRing } from './clean.js';
import { radialsByAzimuth, readRing } from './ring.js';
import { foldToward } from './sectors.js';

/** An unfolded value guides the gates behind it for this many gates. */
const MEMORY_GATES = 20;
const MEMORY_WEIGHT = 0.3;

/**
 * A whole sweep in m/s, laid out like its codes, for pictures only. Each ring is unfolded by itself; where it is too
 * sparse for that, the gates inside it decide. NaN is no echo, or no way to unfold.
 */
export function unfoldSweep(sweep: VelocitySweep, gates: number): Float32Array {
  const { codes, gateCount, nyquistMs, scale, offset } = sweep;
  const unfolded = new Float32Array(codes.length).fill(NaN);
  const order = radialsByAzimuth(sweep);
  // A picture shows the fastest gates too.
  const unclipped = { ...sweep, clippedMs: undefined };
  const inside = order.map(() => ({ velocityMs: 0, gate: -Infinity }));
  for (let gate = 0; gate < Math.min(gates, gateCount); gate++) {
    const ring = cleanRing(readRing(unclipped, gate, order), { dealias: true, minPoints: 25 });
    const radials = order.filter((radial) => codes[radial * gateCount + gate] >= FIRST_VALID_CODE);
    for (const [i, radial] of radials.entries()) {
      const memory = inside[radial];
      const remembered = gate - memory.gate <= MEMORY_GATES;
      if (!ring.usable[i] && (!ring.rejected || !remembered)) continue;
      const storedMs = (codes[radial * gateCount + gate] - offset) / scale;
      const velocityMs =
        remembered && ring.rejected
          ? foldToward(storedMs, memory.velocityMs, 2 * nyquistMs[radial])
          : ring.velocitiesMs[i];
      unfolded[radial * gateCount + gate] = velocityMs;
      memory.velocityMs = remembered
        ? memory.velocityMs + MEMORY_WEIGHT * (velocityMs - memory.velocityMs)
        : velocityMs;
      memory.gate = gate;
    }
  }
  return unfolded;
}
