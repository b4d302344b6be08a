import { tidy } from '../level.js';
import { leastBy } from '../math/statistics.js';
import { type Place, placeAt } from '../place.js';
import type { Eyewall } from '../profile.js';
import type { Circle, StormField } from './field.js';
import { meanOver, type Part } from './slice.js';
import { scanMargins } from './wind-at.js';

const MIN_ECHO_SHARE = 0.6;
/** From nearer the eyewall than this, the rotation is too easily traded against the center's distance. */
const MIN_RADII_AWAY = 1.45;
const MAX_UNCERTAINTY = { ms: 6, share: 0.15 };
/** Shares of the fit's spread and of the speed that, with the drift, hold the truth nine times in ten. */
const SHARE = { fit: 0.7, speed: 0.075 };
/** The radius is the middle of the peak: the circles within this share of its speed. */
const PEAK_SHARE = 0.03;
/** If those circles span more than this ratio, there is a second eyewall as strong, or no clear peak. */
const MAX_PEAK_WIDTH = 2.2;
/** A far eyewall is seen only in part, and reads low. One within these shares of the speed may be the stronger. */
const RIVAL = { share: 0.1, risingShare: 0.2, ratio: 2 };

interface Peak {
  speedMs: number;
  radiusKm: number;
  uncertaintyMs: number;
}

function hasRival(top: Circle, circles: readonly Circle[]): boolean {
  const far = circles.filter(({ radiusKm }) => radiusKm > RIVAL.ratio * top.radiusKm);
  return far.some(({ speedMs }, i) => {
    const isRising = i > 0 && speedMs > far[i - 1].speedMs;
    return speedMs > (1 - (isRising ? RIVAL.risingShare : RIVAL.share)) * top.speedMs;
  });
}

function peakOf({ layer, driftShiftMs, driftVariance }: Part): Peak | undefined {
  const circles = layer.circles.map((circle) => ({
    ...circle,
    speedMs: circle.speedMs + circle.byDrift * driftShiftMs,
  }));
  const top = leastBy(circles, ({ speedMs }) => -speedMs);
  if (!top || !layer.foldsAreSure || top.echoShare < MIN_ECHO_SHARE) return undefined;
  const floorMs = (1 - PEAK_SHARE) * top.speedMs;
  const peak = circles.filter(({ speedMs }) => speedMs > floorMs);
  if (peak.length === 0 || peak[0] === circles[0] || peak.at(-1) === circles.at(-1)) return undefined;
  if (peak[peak.length - 1].radiusKm > MAX_PEAK_WIDTH * peak[0].radiusKm) return undefined;
  if (hasRival(top, circles)) return undefined;
  let [total, logKm] = [0, 0];
  for (const { speedMs, radiusKm } of peak) {
    total += speedMs - floorMs;
    logKm += (speedMs - floorMs) * Math.log(radiusKm);
  }
  const variance = SHARE.fit ** 2 * top.variance + top.byDrift ** 2 * driftVariance;
  return {
    speedMs: top.speedMs,
    radiusKm: Math.exp(logKm / total),
    uncertaintyMs: Math.hypot(1.645 * Math.sqrt(variance), SHARE.speed * top.speedMs),
  };
}

/** The peak of the rotation averaged round the center, if the radar sees it well enough. */
export function eyewallAt(
  field: StormField,
  parts: readonly Part[],
  radar: Place,
  heightM: number,
): Eyewall | undefined {
  const peaks = new Map(parts.map((part) => [part, peakOf(part)]));
  const mean = (name: keyof Peak): number => meanOver(parts, (part) => peaks.get(part)?.[name] ?? NaN);
  const [speedMs, radiusKm, uncertaintyMs] = [mean('speedMs'), mean('radiusKm'), mean('uncertaintyMs')];
  if (parts.length === 0 || !(uncertaintyMs <= Math.max(MAX_UNCERTAINTY.ms, MAX_UNCERTAINTY.share * speedMs)))
    return undefined;
  // Two layers can each have a clear peak, but at different eyewalls.
  if (parts.some((part) => Math.abs(Math.log((peaks.get(part)?.radiusKm ?? 0) / radiusKm)) > 0.25)) return undefined;
  const [x, y] = [meanOver(parts, ({ layer }) => layer.x), meanOver(parts, ({ layer }) => layer.y)];
  // The rotation shows where the beams graze the eyewall, which is at about the center's range.
  const rangeKm = Math.hypot(x, y);
  if (rangeKm < MIN_RADII_AWAY * radiusKm) return undefined;
  if (scanMargins(field, rangeKm, heightM / 1000).some(([, margin]) => margin < 0)) return undefined;
  return tidy({ heightM, speedMs, radiusM: 100 * Math.round(10 * radiusKm), uncertaintyMs, ...placeAt(radar, x, y) });
}
