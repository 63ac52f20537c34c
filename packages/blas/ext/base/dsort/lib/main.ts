import { checkFloat64Array, checkNumber, rangeError } from '@numlet/base-check';
import { sortLanes } from '@numlet/base-order';
import { checkStrided, checkVector } from '@numlet/base-strided';

function run(N: number, order: number, x: Float64Array, strideX: number, offsetX: number): Float64Array {
  checkNumber('dsort', 'order', order);
  if (Number.isNaN(order)) throw rangeError('dsort', 'order', 'positive, negative or zero', order);
  if (order !== 0 && strideX !== 0)
    sortLanes(1, N, order < 0, { data: x, stride1: 0, stride2: strideX, offset: offsetX });
  return x;
}

/** Sorts N elements of `x` in place, increasing if `order` is positive and decreasing if negative, and returns `x`. */
export function dsort(N: number, order: number, x: Float64Array, strideX: number): Float64Array {
  checkFloat64Array('dsort', 'x', x);
  return run(N, order, x, strideX, checkStrided('dsort', 'x', x.length, N, strideX));
}

/** Like the main form, with an offset after the stride. */
export function ndarray(N: number, order: number, x: Float64Array, strideX: number, offsetX: number): Float64Array {
  checkFloat64Array('dsort', 'x', x);
  checkVector('dsort', 'x', x.length, N, strideX, offsetX);
  return run(N, order, x, strideX, offsetX);
}
