/** Keeps a singular system solvable without moving a sound one. */
const PIVOT_FLOOR = 1e-12;

/** Negative zero keeps the arrays in the engine's form for fractions, which the solver is compiled for. */
const ZEROS = Array.from({ length: 1024 }, () => -0);

/** Thousands are made for each volume, and a small typed array costs several times as much to make. */
function zeros(count: number): number[] {
  return count <= ZEROS.length ? ZEROS.slice(0, count) : Array.from({ length: count }, () => -0);
}

/** Weighted linear least squares by normal equations. Callers supply bases that keep them well conditioned. */
export class LeastSquares {
  readonly size: number;
  /** Lower triangle, row after row. */
  private readonly matrix: number[];
  private readonly right: number[];

  constructor(size: number) {
    this.size = size;
    this.matrix = zeros(size * size);
    this.right = zeros(size);
  }

  /** Adds the observation `row · x = value`. */
  add(row: readonly number[], value: number, weight = 1): void {
    const { size, matrix, right } = this;
    for (let i = 0; i < size; i++) {
      const scaled = row[i] * weight;
      const start = i * size;
      right[i] += scaled * value;
      for (let j = 0; j <= i; j++) matrix[start + j] += scaled * row[j];
    }
  }

  /** Adds observations of `design · x` at once, given their inverse covariance and its product with their values. */
  addBlock(design: readonly number[][], information: readonly number[][], weighted: readonly number[]): void {
    const { size, matrix, right } = this;
    for (let a = 0; a < design.length; a++) {
      for (let i = 0; i < size; i++) {
        const factor = design[a][i];
        if (factor === 0) continue;
        right[i] += factor * weighted[a];
        for (let b = 0; b < design.length; b++) {
          const scaled = factor * information[a][b];
          const row = design[b];
          for (let j = 0; j <= i; j++) matrix[i * size + j] += scaled * row[j];
        }
      }
    }
  }

  copy(): LeastSquares {
    const copy = new LeastSquares(this.size);
    for (let i = 0; i < this.matrix.length; i++) copy.matrix[i] = this.matrix[i];
    for (let i = 0; i < this.size; i++) copy.right[i] = this.right[i];
    return copy;
  }

  /** Adds the prior that unknown `index` is `mean`, with this standard deviation. */
  addPrior(index: number, sd: number, mean = 0): void {
    this.right[index] += mean / (sd * sd);
    this.matrix[index * this.size + index] += 1 / (sd * sd);
  }

  /** Solves for the first `count` unknowns, with the others held at zero. */
  solve(count = this.size): number[] {
    return substitute(this.cholesky(count), this.right.slice(0, count));
  }

  /** The covariance of the unknowns, if the weights are inverse variances. */
  covariance(): number[][] {
    const lower = this.cholesky(this.size);
    const columns: number[][] = [];
    for (let i = 0; i < this.size; i++) {
      const unit = zeros(this.size);
      unit[i] = 1;
      columns.push(substitute(lower, unit));
    }
    return columns;
  }

  private cholesky(count: number): number[] {
    const lower = zeros(count * count);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) {
        const entry = this.matrix[i * this.size + j];
        let sum = entry;
        for (let k = 0; k < j; k++) sum -= lower[i * count + k] * lower[j * count + k];
        lower[i * count + j] =
          i === j ? Math.sqrt(Math.max(sum, PIVOT_FLOOR * (entry || 1))) : sum / lower[j * count + j];
      }
    }
    return lower;
  }
}

/** Solves `L·Lᵀ·x = b` in place. */
function substitute(lower: number[], x: number[]): number[] {
  const count = x.length;
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < i; k++) x[i] -= lower[i * count + k] * x[k];
    x[i] /= lower[i * count + i];
  }
  for (let i = count - 1; i >= 0; i--) {
    for (let k = i + 1; k < count; k++) x[i] -= lower[k * count + i] * x[k];
    x[i] /= lower[i * count + i];
  }
  return x;
}

/** The sum of products over the length of `coefficients`. */
export function dot(coefficients: readonly number[], row: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < coefficients.length; i++) sum += coefficients[i] * row[i];
  return sum;
}
