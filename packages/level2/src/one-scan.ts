import type { Radial } from './messages/radial.js';

/** No scan pattern takes this long. */
export const MAX_VOLUME_MILLIS = 30 * 60_000;
/** No cut takes this long, and no radar comes back to a cut sooner. */
const MAX_CUT_MILLIS = 150_000;

export const OTHER_SCAN_WARNING =
  'it also holds radials of another scan, which were left out; give each volume whole, with its header';

/** Nearly always true, and quick to see. */
function runsOnSmoothly(radials: readonly Radial[]): boolean {
  for (let i = 1; i < radials.length; i++) {
    const before = radials[i - 1];
    const { cut, siteId, timeMillis = NaN } = radials[i];
    if (
      cut < before.cut ||
      siteId !== before.siteId ||
      !(Math.abs(timeMillis - (before.timeMillis ?? NaN)) < MAX_CUT_MILLIS)
    )
      return false;
  }
  return true;
}

/**
 * Where a second volume's radials begin, or -1. One odd radial is only damage, so it takes two in a row, and each must
 * differ from the last two that were accepted.
 */
export function findOtherScan(radials: readonly Radial[]): number {
  if (runsOnSmoothly(radials)) return -1;
  /** By cut, and under 0 for the whole volume. */
  const latest: Radial[][] = [[]];
  const differs = (radial: Radial, earlier: Radial[] | undefined, limitMs: number): boolean =>
    earlier?.length === 2 &&
    earlier.every(
      ({ timeMillis, siteId }) =>
        Math.abs((radial.timeMillis ?? NaN) - (timeMillis ?? NaN)) > limitMs ||
        Boolean(siteId && radial.siteId && siteId !== radial.siteId),
    );
  let doubted = false;
  for (let i = 0; i < radials.length; i++) {
    const radial = radials[i];
    const odd = differs(radial, latest[0], MAX_VOLUME_MILLIS) || differs(radial, latest[radial.cut], MAX_CUT_MILLIS);
    if (odd && doubted) return i - 1;
    doubted = odd;
    if (odd) continue;
    for (const key of [0, radial.cut]) latest[key] = [radial, ...(latest[key] ?? []).slice(0, 1)];
  }
  return -1;
}
