import { RADIANS } from './angles.js';
import { dot } from './least-squares.js';

/** Fills `row` with `[1, sin φ, cos φ, sin 2φ, cos 2φ, …]`. Terms 1 and 2 then weigh the east and north wind. */
export function harmonicRow(azimuthDeg: number, order: number, row: number[] = new Array(2 * order + 1)): number[] {
  const sin = Math.sin(azimuthDeg * RADIANS);
  const cos = Math.cos(azimuthDeg * RADIANS);
  let sinK = 0;
  let cosK = 1;
  row[0] = 1;
  for (let k = 1; k <= order; k++) {
    const next = sinK * cos + cosK * sin;
    cosK = cosK * cos - sinK * sin;
    sinK = next;
    row[2 * k - 1] = sinK;
    row[2 * k] = cosK;
  }
  return row;
}

/** The harmonic that term `index` of a row belongs to. */
export function harmonicOf(index: number): number {
  return (index + 1) >> 1;
}

/** The series as a function of azimuth. */
export function harmonicCurve(coefficients: readonly number[]): (azimuthDeg: number) => number {
  const row: number[] = [];
  return (azimuthDeg) => dot(coefficients, harmonicRow(azimuthDeg, coefficients.length >> 1, row));
}
