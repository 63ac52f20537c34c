import { SMALL, settle } from './settle.js';

/** The sum of N > 0 elements over `divisor`. Each addition's rounding error is kept (Knuth's TwoSum) and added last. */
export function sum(
  N: number,
  x: ArrayLike<number>,
  stride: number,
  offset: number,
  divisor: number,
  scale: number,
): number {
  let total = -0;
  let error = 0;
  for (let i = 0, ix = offset; i < N; i++, ix += stride) {
    const term = x[ix] * scale;
    const next = total + term;
    const added = next - total;
    error += total - (next - added) + (term - added);
    total = next;
  }
  const result = settle(total, error, divisor);
  if (scale !== 1) return result / scale;
  return Number.isFinite(result) ? result : sum(N, x, stride, offset, divisor, SMALL);
}
