import { typeError } from '@numlet/base-check';
import { allocateRaw, checkShape, type NDArray, type View, wrap } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';
import { type CovarianceOptions, float64Of, skipsNaN } from './input.js';
import { type PairSums, pairSums } from './pair.js';
import { centredProducts } from './products.js';

/** The result for two variables, or for one with itself. */
type Finish = (sums: PairSums, isDiagonal: boolean, correction: number) => number;

/** The triangle is mirrored in squares of this side, which stay in the cache. */
const TILE = 32;

/** The columns end to end, as they are each read many times. */
function byColumns(routine: string, X: View): Float64Array {
  const copy = allocateRaw(routine, 'float64', X.shape, 'column-major');
  copyInto(copy, X);
  return copy.data as Float64Array;
}

/** The symmetric matrix of a statistic of each two columns. */
export function pairwise(
  routine: string,
  data: unknown,
  options: CovarianceOptions | undefined,
  finish: Finish,
): NDArray<'float64'> {
  const X = float64Of(routine, 'X', data, 2);
  const skipNaN = skipsNaN(routine, options);
  const { correction = 1 } = options ?? {};
  if (!Number.isFinite(correction)) throw typeError(routine, 'correction', 'a finite number', correction);
  const [N, P] = X.shape;
  const result = allocateRaw(routine, 'float64', checkShape(routine, 'the shape of the result', [P, P]));
  const out = result.data as Float64Array;
  if (X.size === 0) {
    out.fill(NaN);
    return wrap(result);
  }
  const scales = centredProducts(X, out);
  const squares = scales.map((_, j) => out[j * P + j]);
  // A column that holds a NaN has spoilt its own row and column of the product, and no others.
  const columns = skipNaN && squares.some(Number.isNaN) ? byColumns(routine, X) : undefined;
  const sums: PairSums = { count: N, xx: NaN, yy: NaN, xy: NaN, scaleX: NaN, scaleY: NaN };
  for (let top = 0; top < P; top += TILE) {
    for (let j = top; j < P; j++) {
      sums.yy = squares[j];
      sums.scaleY = scales[j];
      for (let i = top, end = Math.min(top + TILE, j + 1); i < end; i++) {
        sums.xx = squares[i];
        sums.scaleX = scales[i];
        sums.xy = out[i * P + j];
        const hasGaps = columns && Number.isNaN(squares[i] + squares[j]);
        const pair = hasGaps ? pairSums(N, columns, 1, i * N, columns, 1, j * N, true) : sums;
        out[i * P + j] = out[j * P + i] = finish(pair, i === j, correction);
      }
    }
  }
  return wrap(result);
}
