import type { Level, Profile, WindLevel } from '@xvad/core';
import { FOOT_M, isoTime, KNOT_MS, leastBy, NAUTICAL_MILE_M, QUANTITIES, tidy } from '@xvad/core/internal';
import { textAt, viewOf } from '@xvad/unpack';
import { damaged } from '../format.js';
import { HEADER_BYTES, type Product } from './product.js';
import { FIRST_PACKET_AT } from './radials.js';

const [BARB_PACKET, TEXT_PACKET] = [4, 8];
/** A barb's color gives its RMS in classes this wide. */
const RMS_CLASS_KT = 4;
/** A barb is drawn this many pixels below its height's label. */
const BARB_DROP = 4;
const MAX_LINE_LENGTH = 80;
const MAX_LEVELS = 200;
/** ALT, U, V, W, DIR, SPD, RMS, DIV, SRNG and ELEV. */
const ROW = /^ *(\d{3}) +\S+ +\S+ +\S+ +(\d{3}) +(\d{3}) +(\d\d?\.\d) +\S+ +(\d{1,3}\.\d+) +(-?\d\d?\.\d) *$/;

function windLevel(heightFt: number, directionDeg: number, speedKt: number, rmsKt: number): WindLevel {
  if (!(directionDeg >= 0 && directionDeg <= 360 && speedKt >= 0 && speedKt < 400 && rmsKt >= 0))
    throw damaged('this wind profile holds an impossible wind');
  return { heightM: heightFt * FOOT_M, status: 'ok', speedMs: speedKt * KNOT_MS, directionDeg, rmsMs: rmsKt * KNOT_MS };
}

/** The table has a row for each height of the display that has a wind, and one for each tilt. */
function readTable({ bytes, tableAt }: Product): WindLevel[] {
  if (tableAt === 0) return [];
  const view = viewOf(bytes);
  const levels: WindLevel[] = [];
  let at = tableAt + 8 + HEADER_BYTES + 4;
  for (let pages = view.getInt16(at - 2); pages > 0; ) {
    const length = view.getInt16(at);
    const row = length > 0 && ROW.exec(textAt(bytes, at + 2, Math.min(length, MAX_LINE_LENGTH)));
    at += 2 + Math.max(length, 0);
    if (length < 0) pages--;
    if (!row) continue;
    const [hundredsFt, directionDeg, speedKt, rmsKt, rangeNmi, elevationDeg] = row.slice(1).map(Number);
    const wind = windLevel(100 * hundredsFt, directionDeg, speedKt, rmsKt);
    levels.push({ ...wind, elevationDeg, slantRangeM: rangeNmi * NAUTICAL_MILE_M });
  }
  return levels;
}

/** The display's heights, and the barbs of its newest column. */
function readDisplay({ bytes, symbologyAt }: Product): { heightsFt: number[]; barbs: WindLevel[] } {
  const view = viewOf(bytes);
  const labels: { y: number; heightFt: number }[] = [];
  const barbs: number[][] = [];
  let newestX = 0;
  const start = symbologyAt + FIRST_PACKET_AT;
  for (let at = start; at < start + view.getUint32(start - 4); at += 4 + view.getUint16(at + 2)) {
    const packet = view.getUint16(at);
    if (packet === BARB_PACKET) barbs.push([4, 6, 8, 10, 12].map((field) => view.getInt16(at + field)));
    if (packet !== TEXT_PACKET) continue;
    const text = textAt(bytes, at + 10, Math.min(view.getUint16(at + 2) - 6, MAX_LINE_LENGTH)).trim();
    if (/^\d{4}$/.test(text)) newestX = Math.max(newestX, view.getInt16(at + 6));
    if (/^\d\d?$/.test(text) && labels.length < MAX_LEVELS)
      labels.push({ y: view.getInt16(at + 8), heightFt: 1000 * Number(text) });
  }
  return {
    heightsFt: labels.map(({ heightFt }) => heightFt),
    barbs: barbs.flatMap(([color, x, y, directionDeg, speedKt]) => {
      const missPx = (label: { y: number }): number => Math.abs(label.y + BARB_DROP - y);
      const label = newestX > 0 && x >= newestX && leastBy(labels, missPx);
      return label && missPx(label) <= 2
        ? windLevel(label.heightFt, directionDeg, speedKt, (color - 0.5) * RMS_CLASS_KT)
        : [];
    }),
  };
}

/** Product 48: the radar's own VAD profile. Before 2003 it had barbs and no table. */
export function readWindProfile(product: Product): Profile {
  const [rows, { heightsFt, barbs }] = [readTable(product), readDisplay(product)];
  const winds = rows.length > 0 ? rows : barbs;
  const missing = [...new Set(heightsFt)]
    .map((heightFt) => heightFt * FOOT_M)
    .filter((heightM) => !winds.some((wind) => wind.heightM === heightM))
    .map((heightM): Level => ({ heightM, status: 'ND', reason: 'not-reported' }));
  const levels = [...winds, ...missing].sort((a, b) => a.heightM - b.heightM);
  if (levels.length === 0 || levels.length > MAX_LEVELS)
    throw damaged('this wind profile has no sound list of heights');
  const classed = winds === barbs && barbs.length > 0;
  return tidy({
    site: product.site,
    time: isoTime(product.timeMillis),
    method: 'operational',
    quantity: QUANTITIES.operational,
    vcp: Math.abs(product.halfword(18)) || undefined,
    warnings: classed
      ? [`this product has no table, so each RMS is only the middle of a ${RMS_CLASS_KT} kt class`]
      : [],
    levels: levels.map(tidy),
  });
}
