import { resolveOptions } from '../src/analysis/options.ts';
import { levelFromRing } from '../src/analysis/ring-levels.ts';
import { cleanRing } from '../src/rings/clean.ts';

export const rad = (degrees) => (degrees * Math.PI) / 180;
export const turn = (a, b) => Math.abs(((((a - b) % 360) + 540) % 360) - 180);

/** The Doppler velocity of a uniform wind, in closed form. */
export const uniform = (speedMs, fromDeg) => (azimuthDeg) => -speedMs * Math.cos(rad(azimuthDeg - fromDeg));

/** The same for a point vortex `ratio` ring radii away, whose wind over the radar is `speedMs`. */
export const vortex = (speedMs, bearingDeg, ratio) => (azimuthDeg) => {
  const angle = rad(azimuthDeg - bearingDeg);
  return (speedMs * ratio ** 2 * Math.sin(angle)) / (1 + ratio ** 2 - 2 * ratio * Math.cos(angle));
};

/** `doppler` gives undefined where there is no echo. */
export function makeRing(doppler, { nyquistMs = 0, elevationDeg = 0, turnDeg = 0, count = 360 } = {}) {
  const points = Array.from({ length: count }, (_, i) => {
    const azimuthDeg = ((i + 0.5) * 360) / count;
    const nyquist = typeof nyquistMs === 'function' ? nyquistMs(azimuthDeg) : nyquistMs;
    const ms = doppler(azimuthDeg, i);
    const folded = nyquist ? ms - 2 * nyquist * Math.round(ms / (2 * nyquist)) : ms;
    return { azimuthDeg: (azimuthDeg + turnDeg) % 360, ms: ms === undefined ? ms : folded, nyquist };
  })
    .filter(({ ms }) => ms !== undefined)
    .sort((a, b) => a.azimuthDeg - b.azimuthDeg);
  return {
    elevationDeg,
    slantRangeM: 30_000,
    azimuthsDeg: points.map(({ azimuthDeg }) => azimuthDeg),
    velocitiesMs: points.map(({ ms }) => ms),
    nyquistMs: points.map(({ nyquist }) => nyquist),
  };
}

export const fit = (ring, options) =>
  levelFromRing(1000, cleanRing(ring, resolveOptions(options)), resolveOptions(options));
