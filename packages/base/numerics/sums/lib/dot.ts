import { lost } from './two-sum.js';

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
  return stride === 1 && offset === 0 ? adjacent(N, x, y) : spaced(N, x, y, stride, offset);
}

/** The main form with a stride of 1. V8 makes the best code for an index that counts up from a constant. */
function adjacent(N: number, x: ArrayLike<number>, y: ArrayLike<number>): number {
  let total = 0;
  let error = 0;
  let i = 0;
  for (; i <= N - 8; i += 8) {
    let run = x[i] * y[i];
    run += x[i + 1] * y[i + 1];
    run += x[i + 2] * y[i + 2];
    run += x[i + 3] * y[i + 3];
    run += x[i + 4] * y[i + 4];
    run += x[i + 5] * y[i + 5];
    run += x[i + 6] * y[i + 6];
    run += x[i + 7] * y[i + 7];
    error += lost(total, run, (total += run));
  }
  let rest = 0;
  for (; i < N; i++) rest += x[i] * y[i];
  return total + (error + rest);
}

function spaced(N: number, x: ArrayLike<number>, y: ArrayLike<number>, stride: number, offset: number): number {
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
