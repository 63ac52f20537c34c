import { accessorsOf, type Collection } from '@numlet/base-strided';
import { divideSum, lost, SMALL } from './two-sum.js';

/** The compensated sum of term(0) to term(N - 1), over `divisor`: the one loop for all get/set arrays. */
export function sumTerms(N: number, term: (i: number) => number, divisor: number, scale = 1): number {
  let total = -0;
  let error = 0;
  for (let i = 0; i < N; i++) {
    const value = (term(i) ?? NaN) * scale;
    error += lost(total, value, (total += value));
  }
  const result = divideSum(total, error, 1) / divisor / scale;
  return Number.isFinite(result) || scale !== 1 ? result : sumTerms(N, term, divisor, SMALL);
}

/** The terms (x - meanX)(y - meanY) of any two collections. */
export function productTerm(
  meanX: number,
  x: Collection<number>,
  strideX: number,
  offsetX: number,
  meanY: number,
  y: Collection<number>,
  strideY: number,
  offsetY: number,
): (i: number) => number {
  const xs = accessorsOf(x);
  const ys = accessorsOf(y);
  // Adding 0 turns -0 into 0, as in the other loops, which start from 0.
  return (i) => ((xs.get(offsetX + i * strideX) ?? NaN) - meanX) * ((ys.get(offsetY + i * strideY) ?? NaN) - meanY) + 0;
}
