import { checkBoolean, rangeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { allocateRaw, type FloatDType, type NDArray, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import {
  countOf,
  type FloatOf,
  type Floats,
  floatOf,
  type Like,
  type PrintOptions,
  pointsOf,
  printer,
} from '@numlet/base-similarity';
import { type Precision, principalAxes } from './axes.js';
import { centringOf } from './frame.js';
import { inverter, transformer } from './projection.js';
import { Table } from './table.js';

export interface PcaOptions {
  /** With true, each column is divided by its standard deviation, so that its units do not matter. */
  scale?: boolean;
}

export interface PrincipalComponents<D extends FloatDType = FloatDType> {
  /** k by d, with orthonormal rows, in each of which the largest element is positive. */
  components: NDArray<D>;
  /** The sample variance along each component, decreasing. */
  variance: number[];
  /** The share of the total variance that each has. */
  ratio: number[];
  /** The mean of each column. */
  mean: number[];
  /** What each column is divided by: 1, unless it is scaled and is not constant. */
  scale: number[];
  /** The k scores of each row, or of one point. */
  transform<X extends ArrayInput>(X: X): Like<X, FloatOf<X>>;
  /** The point that has each row of scores. */
  inverse<Y extends ArrayInput>(Y: Y): Like<Y, FloatOf<Y>>;
  print(options?: PrintOptions): string;
}

const NAME = 'pca';
const MISTAKES: Mistakes = [
  [/^(standardi[sz]e|normali[sz]e|cor)$/, 'use scale'],
  [/^(k|ncomponents|rank)$/, 'k is an argument'],
  [/^(cent(er|re)|demean)$/, 'the columns are always centred; linalg/svd leaves them as they are'],
  [/^whiten$/, 'divide each score by the root of its variance'],
  [/^(svdsolver|method|seed|randomstate)$/, 'the method follows from the shape, and draws no random numbers'],
];

const PRECISIONS: Record<FloatDType, Precision> = {
  float64: { residual: 1e-12, leastShare: 1e-6 },
  float32: { residual: 1e-6, leastShare: 1e-9 },
};

export function pca<X extends ArrayInput>(X: X, k: number, options?: PcaOptions): PrincipalComponents<FloatOf<X>>;
export function pca(X: unknown, count: unknown, options?: PcaOptions, ...surplus: unknown[]): unknown {
  const { scale = false } = readStrictOptions(NAME, options, surplus, ['scale'], MISTAKES) ?? {};
  checkBoolean(NAME, 'scale', scale);
  const x = pointsOf(NAME, 'X', X);
  const [n, d] = x.matrix.shape;
  if (n < 2) throw rangeError(NAME, 'the number of points', 'at least 2', n);
  const k = countOf(NAME, 'k', count, 1, Math.min(n, d), 'the lesser side of X, ');
  const dtype = floatOf(x);
  const centring = centringOf(x, scale);
  const { origin, offset, unit, total } = centring;
  const { values, vectors } = principalAxes(new Table(x.matrix, centring, n < d), k, PRECISIONS[dtype]);
  const components = allocateRaw(NAME, dtype, [k, d]);
  (components.data as Floats).set(vectors.data);
  const variance = Array.from(values, (value) => value / (n - 1) / unit / unit);
  const ratio = Array.from(values, (value) => total && Math.min(1, value / total));
  let sum = 0;
  const table = { variance: [...variance], ratio: [...ratio], cumulative: ratio.map((share) => (sum += share)) };
  return {
    components: wrap(components),
    variance,
    ratio,
    mean: Array.from(origin, (value, j) => value + offset[j]),
    scale: Array.from(centring.scale),
    transform: transformer(centring, vectors),
    inverse: inverter(centring, vectors),
    print: printer(() => `Principal components of ${n} points, in ${d} dimensions`, 'component', table),
  };
}
