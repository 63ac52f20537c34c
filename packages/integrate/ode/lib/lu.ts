/**
 * Factors a square matrix of `cell(i, j)` with partial pivoting, and gives what solves with it in place. It skips zeros, so a
 * banded system is quick. base/linalg's is beyond this routine's bundle budget.
 */
export function solverOf(n: number, cell: (i: number, j: number) => number): (b: Float64Array) => void {
  const a = new Array<number>(n * n);
  const pivots = new Array<number>(n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) a[i * n + j] = cell(i, j);
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
    pivots[k] = pivot;
    for (let j = k; j < n && pivot !== k; j++) {
      const upper = a[k * n + j];
      a[k * n + j] = a[pivot * n + j];
      a[pivot * n + j] = upper;
    }
    for (let i = k + 1; i < n; i++) {
      const factor = (a[i * n + k] /= a[k * n + k]);
      if (factor !== 0) for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
    }
  }
  return (b) => {
    for (let k = 0; k < n; k++) {
      const value = b[pivots[k]];
      b[pivots[k]] = b[k];
      b[k] = value;
      for (let i = k + 1; i < n; i++) b[i] -= a[i * n + k] * value;
    }
    for (let i = n - 1; i >= 0; i--) {
      for (let j = i + 1; j < n; j++) b[i] -= a[i * n + j] * b[j];
      b[i] /= a[i * n + i];
    }
  };
}
