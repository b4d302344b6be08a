/*
 * Symmetric matrices of up to some hundreds of rows, kept as their lower triangle, row after row. They are worked in blocks of
 * four rows by four, which makes a filter step twice as fast as plain loops do.
 */

export function rowStart(row: number): number {
  return (row * (row + 1)) >> 1;
}

export function sizeOf({ length }: Float64Array): number {
  return Math.floor(Math.sqrt(2 * length));
}

/** Where four rows start, from `first` on. Past the end, the last is repeated. */
function fourRows(first: number, size: number, startOf: (row: number) => number): number[] {
  return [0, 1, 2, 3].map((k) => startOf(Math.min(first + k, size - 1)));
}

/** The sixteen products of four rows of `a` with four of `b`, over a range of columns. */
// biome-ignore format: a table
function products(a: Float64Array, ofA: number[], b: Float64Array, ofB: number[], from: number, to: number, sums: Float64Array): void {
  const a0 = ofA[0], a1 = ofA[1], a2 = ofA[2], a3 = ofA[3];
  for (let half = 0; half < 4; half += 2) {
    const b0 = ofB[half], b1 = ofB[half + 1];
    let s00 = 0, s10 = 0, s20 = 0, s30 = 0, s01 = 0, s11 = 0, s21 = 0, s31 = 0;
    for (let k = from; k < to; k++) {
      const x0 = a[(a0 + k) | 0], x1 = a[(a1 + k) | 0], x2 = a[(a2 + k) | 0], x3 = a[(a3 + k) | 0];
      const y0 = b[(b0 + k) | 0], y1 = b[(b1 + k) | 0];
      s00 += x0 * y0; s10 += x1 * y0; s20 += x2 * y0; s30 += x3 * y0;
      s01 += x0 * y1; s11 += x1 * y1; s21 += x2 * y1; s31 += x3 * y1;
    }
    sums[half] = s00; sums[4 + half] = s10; sums[8 + half] = s20; sums[12 + half] = s30;
    sums[half + 1] = s01; sums[5 + half] = s11; sums[9 + half] = s21; sums[13 + half] = s31;
  }
}

function blocksOf(size: number, startOf: (row: number) => number): number[][] {
  return Array.from({ length: Math.ceil(size / 4) }, (_, block) => fourRows(4 * block, size, startOf));
}

/**
 * The `L` of `L·Lᵀ`, in place. It holds NaN if the matrix is not positive definite, unless `pivotFloor` keeps each pivot
 * above that share of its diagonal entry.
 */
export function factor(lower: Float64Array, pivotFloor = -Infinity): Float64Array {
  const size = sizeOf(lower);
  const [rows, sums] = [blocksOf(size, rowStart), new Float64Array(16)];
  for (let top = 0; top < size; top += 4)
    for (let left = 0; left <= top; left += 4) {
      products(lower, rows[top >> 2], lower, rows[left >> 2], 0, left, sums);
      for (let i = top; i < Math.min(top + 4, size); i++)
        for (let j = left, row = rowStart(i); j <= Math.min(left + 3, i); j++) {
          const other = rowStart(j);
          let sum = lower[row + j] - sums[4 * (i - top) + j - left];
          for (let k = left; k < j; k++) sum -= lower[row + k] * lower[other + k];
          lower[row + j] =
            i === j ? Math.sqrt(Math.max(sum, pivotFloor * Math.abs(lower[row + j] || 1))) : sum / lower[other + j];
        }
    }
  return lower;
}

/** Solves `L·Lᵀ·x = b`. */
export function solve(lower: Float64Array, right: ArrayLike<number>): Float64Array {
  const x = new Float64Array(right);
  for (let i = 0; i < x.length; i++) {
    const row = rowStart(i);
    let sum = x[i];
    for (let k = 0; k < i; k++) sum -= lower[row + k] * x[k];
    x[i] = sum / lower[row + i];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    const row = rowStart(i);
    x[i] /= lower[row + i];
    for (let k = 0; k < i; k++) x[k] -= lower[row + k] * x[i];
  }
  return x;
}

/** The inverse of `L·Lᵀ`, which is `U·Uᵀ` where the rows of `U` are the columns of the inverse of `L`. */
export function invert(lower: Float64Array): Float64Array {
  const size = sizeOf(lower);
  const [upper, inverse, sums] = [new Float64Array(size * size), new Float64Array(lower.length), new Float64Array(16)];
  const [rows, upperRows] = [blocksOf(size, rowStart), blocksOf(size, (row) => row * size)];
  for (let left = 0; left < size; left += 4)
    for (let top = left; top < size; top += 4) {
      products(lower, rows[top >> 2], upper, upperRows[left >> 2], left, top, sums);
      for (let i = top; i < Math.min(top + 4, size); i++)
        for (let j = left, row = rowStart(i); j <= Math.min(left + 3, i); j++) {
          let sum = (i === j ? 1 : 0) - sums[4 * (i - top) + j - left];
          for (let k = top; k < i; k++) sum -= lower[row + k] * upper[j * size + k];
          upper[j * size + i] = sum / lower[row + i];
        }
    }
  for (let top = 0; top < size; top += 4)
    for (let left = 0; left <= top; left += 4) {
      products(upper, upperRows[top >> 2], upper, upperRows[left >> 2], top, size, sums);
      for (let i = top; i < Math.min(top + 4, size); i++)
        for (let j = left; j <= Math.min(left + 3, i); j++) inverse[rowStart(i) + j] = sums[4 * (i - top) + j - left];
    }
  return inverse;
}

/** Of `L·Lᵀ`. */
export function logDeterminant(lower: Float64Array): number {
  let sum = 0;
  for (let i = sizeOf(lower) - 1; i >= 0; i--) sum += 2 * Math.log(lower[rowStart(i) + i]);
  return sum;
}

export function entry(matrix: Float64Array, i: number, j: number): number {
  return matrix[rowStart(Math.max(i, j)) + Math.min(i, j)];
}

export function multiply(matrix: Float64Array, x: Float64Array): Float64Array {
  const product = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const row = rowStart(i);
    let sum = matrix[row + i] * x[i];
    for (let k = 0; k < i; k++) {
      sum += matrix[row + k] * x[k];
      product[k] += matrix[row + k] * x[i];
    }
    product[i] += sum;
  }
  return product;
}
