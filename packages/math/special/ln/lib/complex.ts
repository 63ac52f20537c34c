import type { Loop } from '@numlet/base-elementwise';
import { lost } from '@numlet/base-sums';

/** What rounding takes from x * x, found by splitting x into halves whose products are exact (Dekker). */
function squareError(x: number): number {
  const spread = 134217729 * x;
  const high = spread - (spread - x);
  const low = x - high;
  return high * high - x * x + 2 * high * low + low * low;
}

/** a^2 + b^2 - 1, with its digits intact however near to the unit circle the point is. */
function excess(a: number, b: number): number {
  const p = squareError(a);
  const q = squareError(b);
  const sum = a * a + b * b;
  const r = lost(a * a, b * b, sum);
  // The sum is within a factor of 2 of 1, so this difference is exact.
  return sum - 1 + (p + q + r) + (lost(p, q, p + q) + lost(p + q, r, p + q + r));
}

/** Writes the principal logarithm of a + bi at `out[k]` and `out[k + 1]`. */
function logarithm(a: number, b: number, out: Float64Array, k: number): void {
  const square = a * a + b * b;
  if (square > 0.5 && square < 2) {
    out[k] = Math.log1p(excess(a, b)) / 2;
  } else if (square > 1e-290 && square < Infinity) {
    out[k] = Math.log(square) / 2;
  } else {
    // Even the magnitude may overflow, or be subnormal.
    const power = square < 1 ? 64 : -1;
    out[k] = Math.log(Math.hypot(a * 2 ** power, b * 2 ** power)) - power * Math.LN2;
  }
  out[k + 1] = Math.atan2(b, a);
}

export const complex: Loop = (M, N, y, x) => {
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++) {
      const ix = 2 * (x.offset + i * x.stride1 + j * x.stride2);
      logarithm(x.data[ix], x.data[ix + 1], y.data as Float64Array, 2 * (y.offset + i * y.stride1 + j * y.stride2));
    }
  }
};
