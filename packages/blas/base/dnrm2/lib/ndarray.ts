import { checkFloat64Array } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';
import { sumTerms } from '@numlet/base-sums';
import ddot from '@numlet/blas-base-ddot';

/** The norm, where the squares left the range. A power of two scales exactly. */
function scaled(N: number, x: Float64Array, stride: number, offset: number, scale: number): number {
  return Math.sqrt(sumTerms(N, (i) => (x[offset + i * stride] * scale) ** 2, 1)) / scale;
}

/** Like the main form, with an offset after the stride. */
export function ndarray(N: number, x: Float64Array, strideX: number, offsetX: number): number {
  checkFloat64Array('dnrm2', 'x', x);
  checkVector('dnrm2', 'x', x.length, N, strideX, offsetX);
  if (N <= 0) return 0;
  const squares = ddot.ndarray(N, x, strideX, offsetX, x, strideX, offsetX);
  if (squares < 1e-280) return scaled(N, x, strideX, offsetX, 2 ** 600);
  return squares === Infinity ? scaled(N, x, strideX, offsetX, 2 ** -600) : Math.sqrt(squares);
}
