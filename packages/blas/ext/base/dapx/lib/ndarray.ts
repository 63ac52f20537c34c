import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { checkVector } from '@numlet/base-strided';

function add(N: number, alpha: number, x: Float64Array, stride: number, offset: number): void {
  const a = +alpha;
  let i = offset - stride;
  let n = N;
  for (; n >= 4; n -= 4) {
    x[(i += stride)] += a;
    x[(i += stride)] += a;
    x[(i += stride)] += a;
    x[(i += stride)] += a;
  }
  for (; n > 0; n--) x[(i += stride)] += a;
}

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends Float64Array>(N: number, alpha: number, x: X, strideX: number, offsetX: number): X {
  checkNumber('dapx', 'alpha', alpha);
  checkFloat64Array('dapx', 'x', x);
  checkVector('dapx', 'x', x.length, N, strideX, offsetX);
  if (alpha !== 0) add(N, alpha, x, strideX, offsetX);
  return x;
}
