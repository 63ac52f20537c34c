// Typed arrays, whose own methods are quicker than a loop over a long, contiguous run.
import { isFloat64Array } from '@numlet/base-check';
import { copy as copyOther } from './copy.js';
import { fill as fillOther } from './fill.js';
import { copy as copyFloat64 } from './generated/copy.float64.js';
import { fill as fillFloat64 } from './generated/fill.float64.js';

/** From this length `set` and `fill` are quicker than a loop. */
const LONG = 64;

export function copyTyped(
  N: number,
  x: Float64Array,
  strideX: number,
  offsetX: number,
  y: Float64Array,
  strideY: number,
  offsetY: number,
): void {
  // `set` acts as if it copied x first, which shows where the two overlap. Shared buffers may, unseen.
  if (N >= LONG && strideX === 1 && strideY === 1 && x.buffer !== y.buffer && y.buffer instanceof ArrayBuffer) {
    y.set(x.subarray(offsetX, offsetX + N), offsetY);
  } else {
    (isFloat64Array(x) && isFloat64Array(y) ? copyFloat64 : copyOther)(N, x, strideX, offsetX, y, strideY, offsetY);
  }
}

export function fillTyped(N: number, value: number, x: Float64Array, stride: number, offset: number): void {
  if (N >= LONG && Math.abs(stride) === 1) {
    const first = stride > 0 ? offset : offset - N + 1;
    x.fill(value, first, first + N);
  } else {
    (isFloat64Array(x) ? fillFloat64 : fillOther)(N, value, x, stride, offset);
  }
}
