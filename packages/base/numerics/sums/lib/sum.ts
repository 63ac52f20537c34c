import { divideSum, lost, SMALL } from './two-sum.js';

/** The sum of N > 0 elements over `divisor`. Each addition's rounding error is kept (Knuth's TwoSum) and added last. */
export function sum(N: number, x: ArrayLike<number>, stride: number, offset: number, divisor: number): number {
  let total = -0;
  let error = 0;
  let ix = offset - stride;
  let n = N - 4;
  for (; n >= 0; n -= 4) {
    const a = +(x[(ix += stride)] ?? NaN);
    const b = +(x[(ix += stride)] ?? NaN);
    const c = +(x[(ix += stride)] ?? NaN);
    const d = +(x[(ix += stride)] ?? NaN);
    // In pairs, so that only one addition in four waits for the total.
    const left = a + b;
    const right = c + d;
    const four = left + right;
    error += lost(a, b, left) + lost(c, d, right) + (lost(left, right, four) + lost(total, four, (total += four)));
  }
  for (n += 4; n > 0; n--) {
    const a = +(x[(ix += stride)] ?? NaN);
    error += lost(total, a, (total += a));
  }
  const result = divideSum(total, error, divisor);
  return Number.isFinite(result) ? result : scaledSum(N, x, stride, offset, divisor);
}

function scaledSum(N: number, x: ArrayLike<number>, stride: number, offset: number, divisor: number): number {
  let total = -0;
  let error = 0;
  for (let n = N, ix = offset; n > 0; n--, ix += stride) {
    const a = (x[ix] ?? NaN) * SMALL;
    error += lost(total, a, (total += a));
  }
  return divideSum(total, error, divisor) / SMALL;
}
