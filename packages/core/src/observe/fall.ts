import { FIRST_VALID_CODE, gateRangeM, type VelocitySweep, type Volume } from '../data/volume.js';
import { RADIANS } from '../math/angles.js';
import { LeastSquares } from '../math/least-squares.js';
import { median, robustSd } from '../math/statistics.js';
import { foldToward } from '../rings/sectors.js';

/** Above the antenna. This low, air cannot rise fast without flowing in from all sides, and rain is seldom frozen. */
const LAYERS = { bottomM: 250, depthM: 500, count: 3 };
/** Below this, the divergence is nearly all that a ring's mean shows. */
const MIN_ELEVATION_DEG = 4;
const SECTORS = { count: 6, minPairs: 10 };
/** Per second: the order of that in rainbands and convection. `npm run validate -- sign` shows what follows from these. */
const DIVERGENCE_SD = 5e-4;
/** No ring's mean is known better than a velocity's usual step. */
const MIN_SD_MS = 0.5;

/**
 * The mean velocity round the gates of one layer, and its scatter. Opposite gates are summed, which cancels the wind
 * and leaves only whole Nyquist intervals to take off, so nothing needs unfolding.
 */
function ringMean(sweep: VelocitySweep, gates: readonly number[]): { meanMs: number; sdMs: number } | undefined {
  const { codes, gateCount, offset, scale, nyquistMs } = sweep;
  const radialAt = new Map(Array.from(sweep.azimuthsDeg, (deg, radial) => [Math.floor(deg), radial]));
  const sectors: number[][] = Array.from({ length: SECTORS.count }, () => []);
  for (let deg = 0; deg < 180; deg++) {
    const [near, far] = [radialAt.get(deg), radialAt.get(deg + 180)];
    if (near === undefined || far === undefined) continue;
    for (const gate of gates) {
      const [a, b] = [codes[near * gateCount + gate], codes[far * gateCount + gate]];
      if (a < FIRST_VALID_CODE || b < FIRST_VALID_CODE) continue;
      const sumMs = foldToward((a + b - 2 * offset) / scale, 0, 2 * nyquistMs[near]);
      sectors[Math.floor((deg * SECTORS.count) / 180)].push(sumMs / 2);
    }
  }
  if (sectors.some(({ length }) => length < SECTORS.minPairs * gates.length)) return undefined;
  const mediansMs = sectors.map((sector) => median(sector));
  const sdMs = robustSd(sectors.flatMap((sector, i) => sector.map((ms) => ms - mediansMs[i])));
  return { meanMs: mediansMs.reduce((sum, ms) => sum + ms) / SECTORS.count, sdMs: Math.max(sdMs, MIN_SD_MS) };
}

/**
 * How fast the echoes low over the radar move upward, by the extended VAD of Srivastava et al. (1986): a ring's mean is
 * w sin e + (D / 2) r cos² e, with one w, and a divergence D for each layer. Nothing if no ring is full.
 */
export function verticalMotion({ sweeps }: Volume): { upwardMs: number; sdMs: number } | undefined {
  const system = new LeastSquares(1 + LAYERS.count);
  let ringCount = 0;
  for (let layer = 0; layer < LAYERS.count; layer++) {
    system.addPrior(1 + layer, 1);
    for (const sweep of sweeps.filter(({ elevationDeg }) => elevationDeg >= MIN_ELEVATION_DEG)) {
      const [sin, cos] = [Math.sin(sweep.elevationDeg * RADIANS), Math.cos(sweep.elevationDeg * RADIANS)];
      const gates = Array.from({ length: sweep.gateCount }, (_, gate) => gate).filter(
        (gate) => Math.floor((gateRangeM(sweep, gate) * sin - LAYERS.bottomM) / LAYERS.depthM) === layer,
      );
      const ring = gates.length > 0 && ringMean(sweep, gates);
      if (!ring) continue;
      const row = [sin, ...Array(LAYERS.count).fill(0)];
      row[1 + layer] = (DIVERGENCE_SD / 2) * gateRangeM(sweep, median(gates)) * cos ** 2;
      system.add(row, ring.meanMs, ring.sdMs ** -2);
      ringCount++;
    }
  }
  return ringCount > 0 ? { upwardMs: system.solve()[0], sdMs: Math.sqrt(system.covariance()[0][0]) } : undefined;
}
