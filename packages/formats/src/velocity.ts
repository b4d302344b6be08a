// What a file leaves unsaid about its velocities, and they show themselves.
import { type Sweep, XvadError } from '@xvad/core';
import { FIRST_VALID_CODE, round } from '@xvad/core/internal';
import type { Coding, Gates } from './sweeps.js';

/** Fractions of the Nyquist velocity end near 1 either way, and take many values on the way there. Clutter alone takes few. */
const FRACTIONS = { least: 0.9, most: 1.1, count: 50 };
/** Above this, snow can fall as slowly as that. */
const UPRIGHT_DEG = 60;

export function isSoundNyquist(ms: number): boolean {
  return ms >= 2 && ms <= 200;
}

/** The largest speed that unsigned codes of this size can hold. */
export function spanOf({ gain, offset }: Coding, valueBytes: number): number {
  return Math.max(...[1, 256 ** valueBytes - 2].map((code) => Math.abs(gain * code + offset)));
}

/** For values that a converter has unpacked, whose coding no longer shows it. */
function lookLikeFractions(sweeps: readonly Sweep[]): boolean {
  const seen = new Set<number>();
  for (const { codes, offset, scale } of sweeps.filter(({ elevationDeg }) => elevationDeg < UPRIGHT_DEG)) {
    for (const code of codes) {
      if (code < FIRST_VALID_CODE) continue;
      const value = (code - offset) / scale;
      if (Math.abs(value) > FRACTIONS.most) return false;
      seen.add(round(value, 3));
    }
  }
  return seen.size >= FRACTIONS.count && Math.min(-Math.min(...seen), Math.max(...seen)) >= FRACTIONS.least;
}

/** A sweep of velocities as they are stored, the span of their coding, and the Nyquist velocity that is stated, or 0. */
export interface StoredSweep {
  sweep: Sweep;
  span: number;
  statedMs: number;
}

/**
 * A file's velocities in m/s, without stray codes. Some ODIM gives fractions of the Nyquist velocity, and converters hand
 * them on as they are.
 */
export function inMetersASecond(all: readonly StoredSweep[]): Sweep[] {
  const areFractions = lookLikeFractions(all.map(({ sweep }) => sweep));
  return all.map(({ sweep, span, statedMs }) => {
    if (!areFractions && span > FRACTIONS.most) return withoutStrayCodes(sweep);
    if (!statedMs)
      throw new XvadError(
        'corrupt-input',
        `sweep ${sweep.cut} gives fractions of a Nyquist velocity that it does not state; use a file that does`,
      );
    return withoutStrayCodes({ ...sweep, scale: sweep.scale / statedMs });
  });
}

/** An end of the scale is a code if it has this many gates, and so many times those of the share of the scale next to it. */
const SPIKE = { gates: 100, ratio: 5, share: 0.15 };
/** Ground clutter piles up near zero. */
const MIN_CODE_MS = 5;

/**
 * Blanks a code for "no echo" that the file did not declare. It lies at an end of the scale, where no wind piles up.
 * NEXRAD's code for "range folded" is the next one up, and goes with it if that stands alone too.
 */
function withoutStrayCodes(sweep: Sweep): Sweep {
  const { codes, scale, offset } = sweep;
  const counts = new Uint32Array(256 ** codes.BYTES_PER_ELEMENT);
  for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
  counts.fill(0, 0, FIRST_VALID_CODE);
  const [least, most] = [counts.findIndex(Boolean), counts.findLastIndex(Boolean)];
  const width = Math.ceil(SPIKE.share * (most - least));
  const standsOut = (code: number, way: number): boolean => {
    const beside = way > 0 ? counts.subarray(code + 2, code + 2 + width) : counts.subarray(code - width, code);
    return counts[code] > SPIKE.ratio * beside.reduce((sum, count) => sum + count, 0);
  };
  const isCode = (code: number, way: number): boolean =>
    counts[code] >= SPIKE.gates && way * (offset - code) >= MIN_CODE_MS * scale && standsOut(code, way);
  const strays = [
    ...(isCode(least, 1) ? [least, ...(standsOut(least + 1, 1) ? [least + 1] : [])] : []),
    ...(isCode(most, -1) ? [most] : []),
  ];
  // A sweep that points straight up can have one velocity throughout.
  if (strays.length === 0 || (least === most && Math.abs(least - offset) < 2 * MIN_CODE_MS * scale)) return sweep;
  return { ...sweep, codes: codes.map((code) => (strays.includes(code) ? 0 : code)) };
}

/** A fold takes a gate from near the largest speed to near its opposite. */
const NEAR_LIMIT = 0.8;
const MIN_FOLDS = 10;
const MIN_FOLD_SHARE = 0.02;

/** For a file that gives no Nyquist velocity: the speed at which its velocities are seen to fold, or 0 if they do not. */
export function nyquistFromFolds({ codes, scale, offset, gateCount }: Gates): number {
  let largest = 0;
  for (let i = 0; i < codes.length; i++)
    if (codes[i] >= FIRST_VALID_CODE) largest = Math.max(largest, Math.abs(codes[i] - offset));
  let [fast, folds] = [0, 0];
  for (let i = gateCount + 1; i < codes.length; i++) {
    const here = codes[i] - offset;
    if (codes[i] < FIRST_VALID_CODE || Math.abs(here) < NEAR_LIMIT * largest) continue;
    fast++;
    for (const code of [codes[i - 1], codes[i - gateCount]])
      if (code >= FIRST_VALID_CODE && Math.abs(code - codes[i]) > 2 * NEAR_LIMIT * largest) folds++;
  }
  return folds >= Math.max(MIN_FOLDS, MIN_FOLD_SHARE * fast) ? largest / scale : 0;
}

const LIGHT_MS = 299_792_458;
/** Velocities were folded at a speed only if no more than this share of them lies well past it. */
const PAST_NYQUIST = { times: 1.25, share: 0.01 };

export function wavelengthOf(frequencyHz = NaN): number {
  return LIGHT_MS / frequencyHz;
}

/** A Nyquist velocity, or 0 if the velocities pass it, since the radar has then unfolded them in some other way. */
export function unlessPassed({ codes, offset, scale }: Gates, nyquistMs: number): number {
  if (!isSoundNyquist(nyquistMs)) return 0;
  const count = { all: 0, past: 0 };
  for (const code of codes) {
    if (code < FIRST_VALID_CODE) continue;
    count.all++;
    count.past += Number(Math.abs(code - offset) / scale > PAST_NYQUIST.times * nyquistMs);
  }
  return count.past <= PAST_NYQUIST.share * count.all ? nyquistMs : 0;
}

/** The Nyquist velocity λ · PRF / 4, or with two PRFs that of their difference in period (Doviak and Zrnić 1993, chapters 3 and 7). */
export function nyquistFromPulses(gates: Gates, wavelengthM: number, highHz = NaN, lowHz = 0): number {
  const [fastHz, slowHz] = [Math.max(highHz, lowHz), Math.min(highHz, lowHz)];
  const rateHz = slowHz > 0 && slowHz < fastHz ? (fastHz * slowHz) / (fastHz - slowHz) : fastHz;
  return unlessPassed(gates, (wavelengthM * rateHz) / 4);
}
