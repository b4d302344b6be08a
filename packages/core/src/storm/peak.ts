import { type Gaussian, makeRows, pairCovariance } from '../math/kalman.js';
import { leastBy } from '../math/statistics.js';
import { coreAt, windAlong } from './model.js';
import { rowWidth, symmetricPart } from './terms.js';

/** The wind is averaged on these circles, in radii of the parametric vortex. A second eyewall can be on any of them. */
const CIRCLES = { first: 0.2, growth: 1.07, count: 46 };
/** Four points cancel wavenumbers 1 to 3. */
// biome-ignore format: a table
const AROUND = [[1, 0], [0, 1], [-1, 0], [0, -1]];
/** The radius is the middle of the peak: the circles within this share of its speed. */
const PEAK_SHARE = 0.03;
/** If those circles span more than this ratio, there is a second eyewall as strong, or no clear peak. */
const MAX_PEAK_WIDTH = 2.2;
/** A far eyewall is seen only in part, and reads low. One within these shares of the speed may be the stronger. */
const RIVAL = { share: 0.1, risingShare: 0.2, ratio: 2 };

export interface Circle {
  radiusKm: number;
  speedMs: number;
}

export interface Peak extends Circle {
  /** No other circle rivals it. */
  isClear: boolean;
  /** What its speed's uncertainty is made from. */
  parts: { state: number; speed: number };
  circles: Circle[];
}

function hasRival(top: Circle, circles: readonly Circle[]): boolean {
  const far = circles.filter(({ radiusKm }) => radiusKm > RIVAL.ratio * top.radiusKm);
  return far.some(({ speedMs }, i) => {
    const isRising = i > 0 && speedMs > far[i - 1].speedMs;
    return speedMs > (1 - (isRising ? RIVAL.risingShare : RIVAL.share)) * top.speedMs;
  });
}

/** The peak of the tangential wind, averaged round the center. */
export function peakAt({ mean, spin, covariance }: Gaussian & { spin: number }, heightKm: number): Peak {
  const core = coreAt(mean, heightKm);
  const rows = makeRows(AROUND.length, rowWidth(mean));
  const tangentialMs = (state: Float64Array, km: number, i: number): number => {
    const [cos, sin] = AROUND[i];
    const probe = { x: core.x + km * cos, y: core.y + km * sin, heightKm, east: -spin * sin, north: spin * cos };
    return windAlong(state, spin, probe, rows, i);
  };
  const symmetric = symmetricPart(mean);
  const circles = Array.from({ length: CIRCLES.count }, (_, i) => {
    const radiusKm = CIRCLES.first * core.radiusKm * CIRCLES.growth ** i;
    return { radiusKm, speedMs: tangentialMs(symmetric, radiusKm, 0) };
  });
  const top = leastBy(circles, ({ speedMs }) => -speedMs) ?? circles[0];
  const floorMs = top.speedMs - PEAK_SHARE * Math.abs(top.speedMs);
  const peak = circles.filter(({ speedMs }) => speedMs >= floorMs);
  const near = peak.filter(
    ({ radiusKm }) => Math.abs(Math.log(radiusKm / top.radiusKm)) < Math.log(MAX_PEAK_WIDTH) / 2,
  );
  const total = (measure: (circle: Circle) => number): number =>
    near.reduce((sum, circle) => sum + (circle.speedMs - floorMs) * measure(circle), 0);
  const radiusKm = Math.exp(total((circle) => Math.log(circle.radiusKm)) / total(() => 1));
  const [inner, outer] = [peak[0], peak[peak.length - 1]];
  const isInside = inner !== circles[0] && outer !== circles.at(-1);
  const isClear = isInside && outer.radiusKm <= MAX_PEAK_WIDTH * inner.radiusKm && !hasRival(top, circles);

  for (const i of AROUND.keys()) tangentialMs(mean, top.radiusKm, i);
  const { width, values } = rows;
  for (let i = width; i < values.length; i++) values[i % width] += values[i];
  const state = Math.sqrt(pairCovariance(covariance, rows)[0]) / AROUND.length;
  return { radiusKm, speedMs: top.speedMs, isClear, parts: { state, speed: top.speedMs }, circles };
}
