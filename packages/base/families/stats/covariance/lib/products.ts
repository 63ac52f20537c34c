import { scaleOfValue } from '@numlet/base-incr/internal';
import type { View } from '@numlet/base-ndarray';
import { sumDeviations } from './deviations.js';

/** The most rows that are centred at once: as many as stay in the cache, unless that would leave a product too shallow. */
const depthOf = (P: number): number => Math.max(2 ** 15 / P, 256);

/** The elements at a time of a pass that needs only the sums, so that what it writes stays in the cache. */
const CACHED = 2 ** 13;

/** Sums of squares between these lost nothing to overflow or underflow. */
const [LEAST, GREATEST] = [1e-250, 1e280];

/** The sums of the products of the scaled columns' deviations, on and above the diagonal of the P by P `sums`. */
function scaledProducts(X: View, scales: Float64Array, sums: Float64Array): void {
  const [N, P] = X.shape;
  const x = X.data as Float64Array;
  const rows = Math.ceil(N / Math.ceil(N / depthOf(P)));
  const columns = new Float64Array(3 * P);
  // The mean is found as a distance from the first row, so that of a constant column is exact.
  columns.set(scales);
  for (let j = 0; j < P; j++) columns[P + j] = x[X.offset + j * X.strides[1]] * scales[j];
  sumDeviations(X, Math.min(rows, Math.max(Math.floor(CACHED / P), 16)), columns);
  for (let j = 0; j < P; j++) columns[P + j] += columns[2 * P + j] / N;
  sumDeviations(X, rows, columns, sums);
  // The sums are about pivots that are only near the means, so they are corrected to the means.
  for (let i = 0; i < P; i++) {
    const rest = columns[2 * P + i] / N;
    for (let j = i; j < P; j++) sums[i * P + j] -= rest * columns[2 * P + j];
  }
}

function largestOf({ data, shape, strides, offset }: View, column: number): number {
  const x = data as Float64Array;
  let largest = 0;
  for (let i = 0; i < shape[0]; i++)
    largest = Math.max(largest, Math.abs(x[offset + i * strides[0] + column * strides[1]]));
  return largest;
}

/** Fills the upper triangle of `sums` for a float64 matrix that is not empty, and returns the columns' scales. */
export function centredProducts(X: View, sums: Float64Array): Float64Array {
  const P = X.shape[1];
  const ones = new Float64Array(P).fill(1);
  scaledProducts(X, ones, sums);
  const scales = ones.map((_, j) => {
    const squares = sums[j * P + j];
    return squares > LEAST && squares < GREATEST ? 1 : scaleOfValue(largestOf(X, j));
  });
  if (scales.some((scale) => scale !== 1)) scaledProducts(X, scales, sums);
  return scales;
}
