import type { Sweep, VelocitySweep } from '@xvad/core';
import { FIRST_VALID_CODE, KNOT_MS, wrap360 } from '@xvad/core/internal';
import { viewOf } from '@xvad/unpack';
import { checkGrid, damaged } from '../format.js';
import { checked } from '../sweeps.js';
import type { Product } from './product.js';

/** The symbology block's header and its first layer's. */
export const FIRST_PACKET_AT = 16;
const [DIGITAL_PACKET, RUN_LENGTH_PACKET] = [16, 0xaf1f];
const MAX_RADIALS = 800;
const FIRST_THRESHOLD = 31;
const [IS_SPECIAL, IS_NEGATIVE] = [0x8000, 0x100];
const ZERO_KT_CODE = 129;

type Scale = Pick<VelocitySweep, 'scale' | 'offset' | 'clippedMs'> & { codeOf?: number[] };

/** 256 levels: the least value and the step, in tenths. */
function digitalScale({ halfword }: Product): Scale {
  const [least, step] = [halfword(FIRST_THRESHOLD) / 10, halfword(FIRST_THRESHOLD + 1) / 10];
  return { scale: 1 / step, offset: FIRST_VALID_CODE - least / step, clippedMs: -least - step };
}

/** 16 levels, each named by its slower edge in knots. A gate gets the middle of its class. The last class has no end. */
function classScale({ halfword }: Product): Scale {
  const words = Array.from({ length: 16 }, (_, i) => halfword(FIRST_THRESHOLD + i));
  const edgeKt = (word = IS_SPECIAL): number | undefined => (word & IS_SPECIAL ? undefined : word & 127);
  const codeOf = words.map((word, i) => {
    const side = word & IS_NEGATIVE ? -1 : 1;
    const innerKt = edgeKt(word);
    return innerKt === undefined
      ? 0
      : ZERO_KT_CODE + side * Math.floor((innerKt + (edgeKt(words[i + side]) ?? innerKt)) / 2);
  });
  const lastKt = Math.min(edgeKt(words[1]) ?? 0, edgeKt(words[14]) ?? 0);
  return { scale: 1 / KNOT_MS, offset: ZERO_KT_CODE, clippedMs: (lastKt - 0.5) * KNOT_MS, codeOf };
}

/** The product's one tilt (figures 3-10 and 3-11c). */
export function readTilt(product: Product, gateSpacingM: number): Sweep & Pick<VelocitySweep, 'clippedMs'> {
  const { bytes } = product;
  const view = viewOf(bytes);
  let at = product.symbologyAt + FIRST_PACKET_AT;
  const [packet, firstBin, gateCount, radialCount] = [0, 2, 4, 12].map((field) => view.getUint16(at + field));
  if ((packet !== DIGITAL_PACKET && packet !== RUN_LENGTH_PACKET) || radialCount > MAX_RADIALS)
    throw damaged('this Level III product holds no sound radials');
  checkGrid(radialCount, gateCount);
  const { codeOf, ...scale } = packet === DIGITAL_PACKET ? digitalScale(product) : classScale(product);
  const azimuthsDeg = new Float32Array(radialCount);
  const codes = new Uint8Array(radialCount * gateCount);
  at += 14;
  for (let radial = 0; radial < radialCount; radial++) {
    const length = view.getUint16(at) * (codeOf ? 2 : 1);
    // A radial gives its start angle, and its width.
    azimuthsDeg[radial] = wrap360((view.getUint16(at + 2) + view.getUint16(at + 4) / 2) / 10);
    const data = bytes.subarray(at + 6, at + 6 + length);
    if (data.length < length) throw new RangeError();
    const row = codes.subarray(radial * gateCount, (radial + 1) * gateCount);
    if (!codeOf) row.set(data.subarray(0, gateCount));
    else
      for (let i = 0, gate = 0; i < length; gate += data[i++] >> 4)
        row.fill(codeOf[data[i] & 15], gate, gate + (data[i] >> 4));
    at += 6 + length;
  }
  const firstGateM = (firstBin + 0.5) * gateSpacingM;
  const elevationDeg = product.halfword(30) / 10;
  return checked({ cut: 1, elevationDeg, azimuthsDeg, firstGateM, gateSpacingM, gateCount, codes, ...scale });
}
