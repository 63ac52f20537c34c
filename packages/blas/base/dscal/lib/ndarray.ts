import { checkFloat64Array, checkNumber } from '@numlet/base-check';
import { Addon } from '@numlet/base-native';
import { checkVector } from '@numlet/base-strided';

export const addon = /* @__PURE__ */ new Addon<{ ndarray: typeof loop }>(import.meta, '@numlet/blas-base-dscal', 256);

function loop(N: number, alpha: number, x: Float64Array, stride: number, offset: number): void {
  const a = +alpha;
  let i = offset - stride;
  let n = N;
  for (; n >= 4; n -= 4) {
    x[(i += stride)] *= a;
    x[(i += stride)] *= a;
    x[(i += stride)] *= a;
    x[(i += stride)] *= a;
  }
  for (; n > 0; n--) x[(i += stride)] *= a;
}

/** Like the main form, with an offset after the stride. */
export function ndarray<X extends Float64Array>(N: number, alpha: number, x: X, strideX: number, offsetX: number): X {
  checkNumber('dscal', 'alpha', alpha);
  checkFloat64Array('dscal', 'x', x);
  checkVector('dscal', 'x', x.length, N, strideX, offsetX);
  if (N > 0 && alpha !== 1) (addon.pick(N)?.ndarray ?? loop)(N, alpha, x, strideX, offsetX);
  return x;
}
