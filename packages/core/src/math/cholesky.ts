/*
 * Symmetric matrices of some hundreds of rows, kept as their lower triangle, row after row. Each loop takes four rows at
 * once, which halves the time of a filter step.
 */

export function rowStart(row: number): number {
  return (row * (row + 1)) >> 1;
}

export function sizeOf({ length }: Float64Array): number {
  return Math.floor(Math.sqrt(2 * length));
}

/** The `L` of `L·Lᵀ`, in place. It holds NaN if the matrix is not positive definite. */
export function factor(lower: Float64Array): Float64Array {
  const size = sizeOf(lower);
  for (let j = 0; j < size; j++) {
    const pivotRow = rowStart(j);
    let pivot = lower[pivotRow + j];
    for (let k = 0; k < j; k++) pivot -= lower[pivotRow + k] * lower[pivotRow + k];
    pivot = Math.sqrt(pivot);
    lower[pivotRow + j] = pivot;
    for (let i = j + 1; i < size; i += 4) {
      const [a, last] = [rowStart(i), size - 1];
      // Past the end, the last row is worked more than once, to the same result.
      const b = rowStart(Math.min(i + 1, last));
      const c = rowStart(Math.min(i + 2, last));
      const d = rowStart(Math.min(i + 3, last));
      let sumA = lower[a + j];
      let sumB = lower[b + j];
      let sumC = lower[c + j];
      let sumD = lower[d + j];
      for (let k = 0; k < j; k++) {
        const value = lower[pivotRow + k];
        sumA -= value * lower[a + k];
        sumB -= value * lower[b + k];
        sumC -= value * lower[c + k];
        sumD -= value * lower[d + k];
      }
      lower[a + j] = sumA / pivot;
      lower[b + j] = sumB / pivot;
      lower[c + j] = sumC / pivot;
      lower[d + j] = sumD / pivot;
    }
  }
  return lower;
}

/** Solves `L·Lᵀ·x = b`. */
export function solve(lower: Float64Array, right: Float64Array): Float64Array {
  const x = right.slice();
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

/** The inverse of `L·Lᵀ`. */
export function invert(lower: Float64Array): Float64Array {
  const size = sizeOf(lower);
  const inverse = new Float64Array(lower.length);
  // Four columns at a time, side by side. From its diagonal down, a column needs only the rows of `L` from there on.
  const x = new Float64Array(4 * size);
  for (let first = 0; first < size; first += 4) {
    for (let i = first; i < size; i++) {
      const row = rowStart(i);
      let a = Number(i === first);
      let b = Number(i === first + 1);
      let c = Number(i === first + 2);
      let d = Number(i === first + 3);
      for (let k = first; k < i; k++) {
        const value = lower[row + k];
        a -= value * x[4 * k];
        b -= value * x[4 * k + 1];
        c -= value * x[4 * k + 2];
        d -= value * x[4 * k + 3];
      }
      const scale = 1 / lower[row + i];
      x[4 * i] = a * scale;
      x[4 * i + 1] = b * scale;
      x[4 * i + 2] = c * scale;
      x[4 * i + 3] = d * scale;
    }
    for (let i = size - 1; i >= first; i--) {
      let a = x[4 * i];
      let b = x[4 * i + 1];
      let c = x[4 * i + 2];
      let d = x[4 * i + 3];
      for (let k = i + 1, at = rowStart(k) + i; k < size; at += ++k) {
        const value = lower[at];
        a -= value * x[4 * k];
        b -= value * x[4 * k + 1];
        c -= value * x[4 * k + 2];
        d -= value * x[4 * k + 3];
      }
      const scale = 1 / lower[rowStart(i) + i];
      x[4 * i] = a * scale;
      x[4 * i + 1] = b * scale;
      x[4 * i + 2] = c * scale;
      x[4 * i + 3] = d * scale;
      for (let j = first; j <= Math.min(i, first + 3); j++) inverse[rowStart(i) + j] = x[4 * i + j - first];
    }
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
