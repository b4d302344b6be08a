import { FIRST_VALID_CODE } from '../data/volume.js';
import { beamRiseM, slantRangeToM } from '../geometry/beam.js';
import { clamp, robustSd } from '../math/statistics.js';
import { CLUTTER_MS, type CleanRing } from '../rings/clean.js';
import { foldToward } from '../rings/sectors.js';

/** The layer reaches this far above and below the ring, but no further along the beam than this share of the range. */
const HALF_DEPTH_M = 60;
const MAX_RANGE_SHARE = 0.1;
/** A gate further than this from the ring's curve is an outlier, and a still one further than that is clutter. */
const [MAX_MISS_MS, MAX_STILL_MISS_MS] = [8, 2.5];

/** The ring with each point averaged along its radial, over all the gates in the layer. */
export function throughLayer(ring: CleanRing): CleanRing {
  const { source, slantRangeM, elevationDeg, guideMs, usable } = ring;
  if (!source || ring.rejected) return ring;
  const { sweep, gate, radials } = source;
  const { codes, gateCount, scale, offset, clippedMs = Infinity } = sweep;
  const depthM = slantRangeToM(beamRiseM(slantRangeM, elevationDeg) + HALF_DEPTH_M, elevationDeg) - slantRangeM;
  const wanted = Math.round(Math.min(depthM, MAX_RANGE_SHARE * slantRangeM) / sweep.gateSpacingM);
  // As many on one side as on the other, so that shear cancels.
  const reach = clamp(wanted, 0, Math.min(gate, gateCount - 1 - gate));
  if (reach === 0) return ring;
  const scatterMs = robustSd(ring.velocitiesMs.flatMap((ms, i) => (usable[i] && i % 4 === 0 ? ms - guideMs[i] : [])));
  const velocitiesMs = ring.velocitiesMs.map((ownMs, i) => {
    let sumMs = 0;
    let count = 0;
    for (let at = radials[i] * gateCount + gate - reach, end = at + 2 * reach; usable[i] && at <= end; at++) {
      const storedMs = (codes[at] - offset) / scale;
      if (codes[at] < FIRST_VALID_CODE || Math.abs(storedMs) >= clippedMs) continue;
      const unfoldedMs = foldToward(storedMs, guideMs[i], 2 * ring.nyquistMs[i]);
      if (Math.abs(unfoldedMs - guideMs[i]) > (Math.abs(storedMs) <= CLUTTER_MS ? MAX_STILL_MISS_MS : MAX_MISS_MS))
        continue;
      sumMs += unfoldedMs;
      count++;
    }
    return count > reach ? sumMs / count : ownMs;
  });
  return { ...ring, velocitiesMs, gateScatterMs: scatterMs || 0 };
}
