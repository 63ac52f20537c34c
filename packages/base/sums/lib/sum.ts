import { lost, SMALL, settle } from './settle.js';

/** The sum of N > 0 elements over `divisor`. Each addition's rounding error is kept (Knuth's TwoSum) and added last. */
export function sum(
  N: number,
  x: ArrayLike<number>,
  stride: number,
  offset: number,
  divisor: number,
  scale: number,
): number {
  const factor = +scale;
  let total = -0;
  let error = 0;
  let ix = offset - stride;
  let n = N - 4;
  for (; n >= 0; n -= 4) {
    const a = x[(ix += stride)] * factor;
    const b = x[(ix += stride)] * factor;
    const c = x[(ix += stride)] * factor;
    const d = x[(ix += stride)] * factor;
    error += lost(total, a, (total += a)) + lost(total, b, (total += b));
    error += lost(total, c, (total += c)) + lost(total, d, (total += d));
  }
  for (n += 4; n > 0; n--) {
    const a = x[(ix += stride)] * factor;
    error += lost(total, a, (total += a));
  }
  const result = settle(total, error, divisor);
  if (scale !== 1) return result / scale;
  return Number.isFinite(result) ? result : sum(N, x, stride, offset, divisor, SMALL);
}
