/** A row that is mostly zeros: its other entries, in rising order of index. */
export interface SparseRow {
  indexes: number[];
  values: number[];
}

export function applyRow({ indexes, values }: SparseRow, unknowns: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < indexes.length; i++) sum += values[i] * unknowns[indexes[i]];
  return sum;
}

/** One is in use at a time, and making a new one costs as much as solving it. */
let triangle = new Float64Array();

function startOf(row: number): number {
  return (row * (row + 1)) >> 1;
}

export class Covariance {
  private readonly lower: Float64Array;

  constructor(lower: Float64Array) {
    this.lower = lower;
  }

  between(i: number, j: number): number {
    return this.lower[startOf(Math.max(i, j)) + Math.min(i, j)];
  }

  /** The variances of two sums of the same unknowns, and their covariance. */
  ofPair({ indexes, values: first }: SparseRow, { values: second }: SparseRow): [number, number, number] {
    const { lower } = this;
    let firstVariance = 0;
    let secondVariance = 0;
    let both = 0;
    for (let i = 0; i < indexes.length; i++) {
      const start = startOf(indexes[i]);
      const half = lower[start + indexes[i]] / 2;
      let a = half * first[i];
      let b = half * second[i];
      for (let j = 0; j < i; j++) {
        const value = lower[start + indexes[j]];
        a += value * first[j];
        b += value * second[j];
      }
      firstVariance += 2 * first[i] * a;
      secondVariance += 2 * second[i] * b;
      both += first[i] * b + second[i] * a;
    }
    return [firstVariance, secondVariance, both];
  }
}

/**
 * Least squares for some hundreds of unknowns, each believed to be zero give or take its spread. Add the observations,
 * solve, and then ask for covariances, all before the next one is made.
 */
export class SparseSystem {
  private readonly right: Float64Array;

  constructor(spreads: readonly number[]) {
    const length = startOf(spreads.length);
    triangle = triangle.length < length ? new Float64Array(2 * length) : triangle.fill(0, 0, length);
    this.right = new Float64Array(spreads.length);
    for (const [i, spread] of spreads.entries()) triangle[startOf(i) + i] = spread ** -2;
  }

  add({ indexes, values }: SparseRow, value: number, weight: number): void {
    const matrix = triangle;
    for (let i = 0; i < indexes.length; i++) {
      const scaled = values[i] * weight;
      const start = startOf(indexes[i]);
      this.right[indexes[i]] += scaled * value;
      for (let j = 0; j <= i; j++) matrix[start + indexes[j]] += scaled * values[j];
    }
  }

  /** Cholesky's method, in place. */
  solve(): Float64Array {
    const lower = triangle;
    const size = this.right.length;
    for (let i = 0; i < size; i++) {
      for (let j = 0, row = startOf(i); j <= i; j++) {
        const other = startOf(j);
        let sum = lower[row + j];
        for (let k = 0; k < j; k++) sum -= lower[row + k] * lower[other + k];
        lower[row + j] = i === j ? Math.sqrt(sum) : sum / lower[other + j];
      }
    }
    const x = this.forward(this.right.slice());
    for (let i = size - 1; i >= 0; i--) {
      const row = startOf(i);
      x[i] /= lower[row + i];
      for (let k = 0; k < i; k++) x[k] -= lower[row + k] * x[i];
    }
    return x;
  }

  /** The covariance of these sums of the unknowns. */
  covarianceOf(rows: readonly SparseRow[]): number[][] {
    const whitened = rows.map(({ indexes, values }) => {
      const dense = new Float64Array(this.right.length);
      for (const [i, index] of indexes.entries()) dense[index] = values[i];
      return this.forward(dense);
    });
    return whitened.map((a) => whitened.map((b) => a.reduce((sum, value, i) => sum + value * b[i], 0)));
  }

  /** The covariance of all the unknowns, which outlives this system. It pays where hundreds of sums are wanted. */
  covariance(): Covariance {
    const size = this.right.length;
    const inverse = new Float64Array(startOf(size));
    const values = new Float64Array(startOf(size));
    for (let i = 0; i < size; i++) {
      const row = startOf(i);
      inverse[row + i] = 1;
      for (let k = 0; k < i; k++) {
        const factor = triangle[row + k];
        for (let j = 0, other = startOf(k); j <= k; j++) inverse[row + j] -= factor * inverse[other + j];
      }
      for (let j = 0; j <= i; j++) inverse[row + j] /= triangle[row + i];
      for (let k = 0; k <= i; k++) {
        const factor = inverse[row + k];
        for (let j = 0, other = startOf(k); j <= k; j++) values[other + j] += factor * inverse[row + j];
      }
    }
    return new Covariance(values);
  }

  private forward(x: Float64Array): Float64Array {
    for (let i = 0; i < x.length; i++) {
      const row = startOf(i);
      for (let k = 0; k < i; k++) x[i] -= triangle[row + k] * x[k];
      x[i] /= triangle[row + i];
    }
    return x;
  }
}
