// The extremes of any collection, each kind in the loop that is kept for it.
import { isFloat64Array } from '@numlet/base-check';
import { exactNumbers } from '@numlet/base-input';
import {
  type AccessorArray,
  accessorsOf,
  type Collection,
  type IndexedArray,
  isAccessorArray,
} from '@numlet/base-strided';
import { extreme, running, type Sign } from './extremes.js';
import { gather } from './gather.js';
import { extreme as extremeArray, running as runningArray } from './generated/extremes.array.js';
import { extreme as extremeFloat64, running as runningFloat64 } from './generated/extremes.float64.js';

export function extremeGeneric(
  routine: string,
  sign: Sign,
  N: number,
  x: Collection<number>,
  stride: number,
  offset: number,
): number {
  if (N <= 0) return NaN;
  if (isFloat64Array(x)) return extremeFloat64(sign, N, x, stride, offset);
  if (Array.isArray(x)) return extremeArray(sign, N, x, stride, offset);
  if (!isAccessorArray(x)) return extreme(sign, N, exactNumbers(routine, 'x', x), stride, offset);
  const count = stride === 0 ? 1 : N;
  return extremeFloat64(sign, count, gather(count, x, stride, offset), 1, 0);
}

export function runningGeneric(
  routine: string,
  sign: Sign,
  N: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  y: IndexedArray<number> | AccessorArray<number>,
  strideY: number,
  offsetY: number,
): void {
  if (N <= 0) return;
  if (isFloat64Array(x) && isFloat64Array(y)) runningFloat64(sign, N, x, strideX, offsetX, y, strideY, offsetY);
  else if (Array.isArray(x) && Array.isArray(y)) runningArray(sign, N, x, strideX, offsetX, y, strideY, offsetY);
  else if (isAccessorArray(x) || isAccessorArray(y)) {
    const [values, target] = [gather(N, x, strideX, offsetX), accessorsOf<number>(y)];
    runningFloat64(sign, N, values, 1, 0, values, 1, 0);
    for (let i = 0; i < N; i++) target.set(values[i], offsetY + i * strideY);
  } else running(sign, N, exactNumbers(routine, 'x', x), strideX, offsetX, y, strideY, offsetY);
}
