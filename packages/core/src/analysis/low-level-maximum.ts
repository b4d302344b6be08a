import { hasWind, type Level, type LowLevelMaximum } from '../data/profile.js';
import { leastBy } from '../math/statistics.js';

/** The wind must fall by this much above and below, or the peak may lie beyond the levels measured. */
const MIN_FALL_MS = 1;
const MIN_WINDS = 3;

export function findLowLevelMaximum(levels: readonly Level[]): LowLevelMaximum | undefined {
  const winds = levels.filter(hasWind);
  // A mean over three levels keeps one noisy level from being taken for the jet.
  const smoothMs = winds.map(
    (level, i) => ((winds[i - 1] ?? level).speedMs + level.speedMs + (winds[i + 1] ?? level).speedMs) / 3,
  );
  const peak = leastBy(winds.keys(), (i) => -smoothMs[i]);
  if (peak === undefined || winds.length < MIN_WINDS) return undefined;
  const { heightM, speedMs, directionDeg } = winds[peak];
  const falls = (side: number[]): boolean => side.some((ms) => ms <= smoothMs[peak] - MIN_FALL_MS);
  return {
    heightM,
    speedMs,
    directionDeg,
    resolved: falls(smoothMs.slice(0, peak)) && falls(smoothMs.slice(peak + 1)),
  };
}
