// How a table's columns are centred and scaled.
import { scaleFor } from '@numlet/base-linalg';
import type { View } from '@numlet/base-ndarray';
import {
  blockOf,
  checkFinite,
  columnLoops,
  matrixOver,
  nativeOr,
  type Operand,
  ORDINARY,
  Slabs,
} from '@numlet/base-similarity';
import { copyInto } from '@numlet/base-traverse';

/**
 * Z = (X - origin - offset) factor, by columns. The origin is a row of X and the offset the mean from there, so that
 * together they hold a huge mean to more digits than one number could.
 */
export interface Frame {
  readonly origin: Float64Array;
  readonly offset: Float64Array;
  readonly factor: Float64Array;
}

export interface Centring extends Frame {
  /** What each column is divided by: its standard deviation, or 1. */
  readonly scale: Float64Array;
  /** The power of two in each factor beside that, which keeps squares in range. */
  readonly unit: number;
  /** The sum of the squares of Z. */
  readonly total: number;
}

/** For each column of Z: its sum, its sum of squares and its largest magnitude. */
function momentsOf(x: View, { origin, offset, factor }: Frame): Float64Array[] {
  const d = x.shape[1];
  const moments = new Float64Array(3 * d);
  const kernels = nativeOr(columnLoops, x.size);
  new Slabs(ORDINARY, x).forEach((slab) => {
    kernels.moments(d, slab, origin, offset, factor, moments);
  });
  return [0, 1, 2].map((row) => moments.subarray(row * d, (row + 1) * d));
}

export function centringOf(operand: Operand, scales: boolean): Centring {
  const x = operand.matrix;
  const [n, d] = x.shape;
  const origin = new Float64Array(d);
  const ones = new Float64Array(d).fill(1);
  copyInto(matrixOver(origin, 1, d), blockOf(x, 0, 1));
  const [sums, rawSquares, spreads] = momentsOf(x, { origin, offset: new Float64Array(d), factor: ones });
  if (!sums.every(Number.isFinite)) {
    checkFinite(operand);
    throw new RangeError('pca: the sum of a column of X overflows; scale X down');
  }
  const offset = sums.map((sum) => sum / n);
  const unit = scales ? 1 : scaleFor(spreads.reduce((most, spread) => Math.max(most, spread)));
  const units = spreads.map((spread) => (scales && spread > 0 ? scaleFor(spread) : unit));
  // A second pass corrects the mean, and keeps squares in range. Sums of float32 have the digits and the range to spare.
  const [rests, squares] =
    operand.dtype === 'float32'
      ? [new Float64Array(d), rawSquares.map((raw, j) => (raw - sums[j] * offset[j]) * units[j] * units[j])]
      : momentsOf(x, { origin, offset, factor: units });
  const scale = ones;
  let total = 0;
  for (let j = 0; j < d; j++) {
    offset[j] += rests[j] / n / units[j];
    const isScaled = scales && spreads[j] > 0;
    if (isScaled) scale[j] = Math.sqrt(squares[j] / (n - 1)) / units[j];
    total += isScaled ? n - 1 : squares[j];
  }
  const factor = scale.map((stdev) => unit / stdev);
  if (!factor.every(Number.isFinite)) throw new RangeError('pca: the spread of a column of X underflows; scale X up');
  return { origin, offset, factor, scale, unit, total };
}
