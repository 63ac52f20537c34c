// A sign of 1 asks for the maximum, and -1 for the minimum, which is the greatest of the negated elements.
import type { IndexedArray } from '@numlet/base-strided';

export type Sign = 1 | -1;

/** NaN if N <= 0, or if an element is NaN or missing. */
export function extreme(sign: Sign, N: number, x: ArrayLike<number>, stride: number, offset: number): number {
  if (N <= 0) return NaN;
  let greatest = -Infinity;
  for (let n = stride === 0 ? 1 : N, ix = offset - stride; n > 0; n--) {
    const value = (x[(ix += stride)] ?? NaN) * sign;
    if (value < greatest) continue;
    if (Number.isNaN(value)) return NaN;
    // This puts 0 above -0.
    greatest = Math.max(greatest, value);
  }
  return greatest * sign;
}

/** Writes the extreme so far for each element. */
export function running(
  sign: Sign,
  N: number,
  x: ArrayLike<number>,
  strideX: number,
  offsetX: number,
  y: IndexedArray<number>,
  strideY: number,
  offsetY: number,
): void {
  let greatest = -Infinity;
  for (let n = N, ix = offsetX - strideX, iy = offsetY - strideY; n > 0; n--) {
    const value = (x[(ix += strideX)] ?? NaN) * sign;
    if (!(value < greatest)) greatest = Math.max(greatest, value);
    y[(iy += strideY)] = greatest * sign;
  }
}
