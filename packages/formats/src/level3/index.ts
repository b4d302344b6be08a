import { type Volume, XvadError } from '@xvad/core';
import { isoTime } from '@xvad/core/internal';
import { type Signature, textAt } from '@xvad/unpack';
import { type Format, radarKey, type ScanFile, Unsuited } from '../format.js';
import { findMessage, isLevel3, openProduct, type Product, withinBounds } from './product.js';
import { readTilt } from './radials.js';
import { readWindProfile } from './wind-profile.js';

const WIND_PROFILE = 48;
const COARSE_VELOCITY = 27;
/** Gate spacings in meters, by product code. A product does not state its own. */
const VELOCITY: Record<number, number> = { 99: 250, 154: 250, 182: 150, [COARSE_VELOCITY]: 1000 };
const REFLECTIVITY: Record<number, number> = { 94: 1000, 153: 250 };
/** The products that are most often taken for these. */
const OTHERS: Record<number, string> = {
  19: 'reflectivity',
  37: 'composite reflectivity',
  56: 'storm-relative velocity',
  159: 'differential reflectivity',
  161: 'correlation coefficient',
  163: 'specific differential phase',
  165: 'hydrometeor classification',
  180: 'reflectivity',
  186: 'reflectivity',
};

function unsuited(code: number | undefined): Unsuited {
  const what =
    code === undefined ? 'a Level III message' : `Level III product ${code}${OTHERS[code] ? ` (${OTHERS[code]})` : ''}`;
  return new Unsuited(
    'no-velocity',
    `this is ${what}, not base velocity; use N0U or N0G and their higher tilts, or NVW`,
  );
}

function readScanFile(product: Product, wantsReflectivity: boolean): ScanFile {
  const { code, site, timeMillis, halfword } = product;
  const vcp = Math.abs(halfword(18));
  const volume: Volume = { site, time: isoTime(timeMillis), ...(vcp > 0 && { vcp }), sweeps: [], warnings: [] };
  if (code in VELOCITY) {
    const tilt = readTilt(product, VELOCITY[code]);
    // The radar has already unfolded them.
    volume.sweeps.push({ ...tilt, nyquistMs: new Float32Array(tilt.azimuthsDeg.length) });
  } else if (wantsReflectivity) {
    const { clippedMs: _, ...tilt } = readTilt(product, REFLECTIVITY[code]);
    volume.reflectivity = [tilt];
  }
  if (code === COARSE_VELOCITY)
    volume.warnings.push('this product has only 14 classes of velocity, so its winds are rough; N0U is finer');
  // A tilt has no time of its own, but its number gives the order.
  const startMillis = timeMillis + halfword(29);
  const velocityDeg = volume.sweeps.map(({ elevationDeg }) => elevationDeg);
  const part = {
    radar: radarKey('level3', site),
    time: volume.time,
    sharesTime: true,
    startMillis,
    endMillis: startMillis,
  };
  return { volume, part: { ...part, velocityDeg, hasReflectivity: code in REFLECTIVITY } };
}

export const LEVEL3_SIGNATURE: Signature = {
  firstByte: 0x53,
  startsAt: (bytes, at) => bytes[at + 1] === 0x44 && /^SDUS\d\d [A-Z]{4} \d{6}/.test(textAt(bytes, at, 18)),
};

export const LEVEL3: Format = {
  recognizes: isLevel3,
  async read(bytes, { reflectivity }) {
    const { message, code, radar } = findMessage(bytes);
    if (code === undefined || !(code in VELOCITY || code in REFLECTIVITY || code === WIND_PROFILE))
      throw unsuited(code);
    const product = openProduct(message, radar);
    if (product.isFollowed)
      throw new XvadError(
        'wrong-format',
        'it holds several products with no headings between them; give each as a file',
      );
    return withinBounds(() =>
      code === WIND_PROFILE ? { profile: readWindProfile(product) } : readScanFile(product, reflectivity),
    );
  },
};
