import type { Matrix } from '@numlet/base-linalg';

/** Beyond this few determinants of integers fit. */
const LARGEST = 16;

/**
 * The exact determinant of a small matrix of integers, by Bareiss's elimination, whose divisions leave no remainder.
 * Undefined for any other matrix, or if a product reaches 2^52.
 */
export function exactDeterminant(matrix: Matrix): number | undefined {
  const n = matrix.rows;
  if (n > LARGEST) return;
  const a: number[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      if (!Number.isSafeInteger(matrix.get(i, j))) return;
      a.push(matrix.get(i, j));
    }
  }
  let sign = 1;
  let previous = 1;
  for (let k = 0; k < n; k++) {
    let row = k;
    while (row < n && a[row * n + k] === 0) row++;
    if (row === n) return 0;
    if (row > k) {
      for (let j = k; j < n; j++) [a[k * n + j], a[row * n + j]] = [a[row * n + j], a[k * n + j]];
      sign = -sign;
    }
    const pivot = a[k * n + k];
    for (let i = k + 1; i < n; i++) {
      for (let j = k + 1; j < n; j++) {
        const kept = a[i * n + j] * pivot;
        const removed = a[i * n + k] * a[k * n + j];
        if (Math.max(Math.abs(kept), Math.abs(removed)) >= 2 ** 52) return;
        a[i * n + j] = (kept - removed) / previous;
      }
    }
    previous = pivot;
  }
  return sign * previous;
}
