import { clamp, robustSd } from '../math/statistics.js';
import type { CleanRing } from './clean.js';

/** Points further from the guide than this many robust spreads are outliers. */
const OUTLIER_SPREADS = 3.5;
const MIN_OUTLIER_MS = 2.5;
const MAX_OUTLIER_MS = 10;
const SPREAD_SAMPLES = 60;

export interface SectorMean {
  azimuthDeg: number;
  velocityMs: number;
  count: number;
}

/** Averages an unfolded ring over sectors, without its outliers. `kept` tells which points went in. */
export function sectorMeans(ring: CleanRing, widthDeg: number): { sectors: SectorMean[]; kept: boolean[] } {
  const { azimuthsDeg, velocitiesMs, guideMs, usable } = ring;
  const sampleMs: number[] = [];
  const stride = Math.ceil(usable.length / SPREAD_SAMPLES);
  for (let i = 0; i < usable.length; i += stride) if (usable[i]) sampleMs.push(velocitiesMs[i] - guideMs[i]);
  const limitMs = clamp(OUTLIER_SPREADS * robustSd(sampleMs) || 0, MIN_OUTLIER_MS, MAX_OUTLIER_MS);

  const sectors: SectorMean[] = [];
  const kept: boolean[] = [];
  for (let i = 0; i < usable.length; ) {
    const endDeg = (Math.floor(azimuthsDeg[i] / widthDeg) + 1) * widthDeg;
    let azimuthSum = 0;
    let velocitySum = 0;
    let count = 0;
    for (; i < usable.length && azimuthsDeg[i] < endDeg; i++) {
      kept.push(usable[i] && Math.abs(velocitiesMs[i] - guideMs[i]) <= limitMs);
      if (!kept[i]) continue;
      azimuthSum += azimuthsDeg[i];
      velocitySum += velocitiesMs[i];
      count++;
    }
    if (count >= 2) sectors.push({ azimuthDeg: azimuthSum / count, velocityMs: velocitySum / count, count });
  }
  return { sectors, kept };
}
