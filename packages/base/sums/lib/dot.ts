import { lost } from './settle.js';

/**
 * The dot product of vectors with the same stride and offset, which is the usual call: one index serves both, and
 * there are no means to subtract. It adds in the order of `products`, to which a result that is not finite must go.
 */
export function dotInStep(
  N: number,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  stride: number,
  offset: number,
): number {
  let total = 0;
  let error = 0;
  let i = offset - stride;
  let n = N - 8;
  for (; n >= 0; n -= 8) {
    let run = x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    run += x[(i += stride)] * y[i];
    error += lost(total, run, (total += run));
  }
  let rest = 0;
  for (n += 8; n > 0; n--) rest += x[(i += stride)] * y[i];
  return total + (error + rest);
}
