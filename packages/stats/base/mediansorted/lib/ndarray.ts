import { checkNumber } from '@numlet/base-check';
import { type Collection, checkCollection, checkVector, isAccessorArray } from '@numlet/base-strided';

function read(x: Collection<number>, index: number): number {
  const value = isAccessorArray(x) ? x.get(index) : x[index];
  checkNumber('mediansorted', 'an element of x', value);
  return value;
}

/** The median, over checked arguments. */
export function middle(N: number, x: Collection<number>, stride: number, offset: number): number {
  if (N <= 0) return NaN;
  const index = offset + Math.floor(N / 2) * stride;
  const upper = read(x, index);
  if (N & 1) return upper;
  const lower = read(x, index - stride);
  // Halving first would lose the last bit of a subnormal, so it is kept for sums that overflow.
  const sum = lower + upper;
  return Number.isFinite(sum) ? sum / 2 : lower / 2 + upper / 2;
}

/** Like the main form, starting at `offsetX`. */
export function ndarray(N: number, x: Collection<number>, strideX: number, offsetX: number): number {
  checkCollection('mediansorted', 'x', x);
  checkVector('mediansorted', 'x', x.length, N, strideX, offsetX);
  return middle(N, x, strideX, offsetX);
}
