import { rangeError } from '@numlet/base-check';
import { Convolver, readFilterOptions } from '@numlet/base-filtering';
import { checkRate, RATE } from '@numlet/base-fourier';
import type { Mistakes } from '@numlet/base-input';
import { type ArrayInput, type DimOptions, dimOf } from '@numlet/base-operands';
import { allocateLike, type Bulk, bulkOf, countOf, eachSheet, gather, samplesOf, scatter } from '@numlet/base-sampled';
import { addMultiple, derivativesOf, dot, gramBasis } from './basis.js';

export interface SavgolOptions extends DimOptions {
  /** The order of the derivative to give. By default 0, which smooths. */
  derivative?: number;
  /** The samples in a unit of time, which gives a derivative its units. By default 1. */
  rate?: number;
}

const NAME = 'savgol';
const MISTAKES: Mistakes = [
  ...RATE,
  [/^delta$/, 'use rate, which is 1 over the spacing'],
  [/^(deriv|order)$/, 'use derivative'],
  [/^(mode|cval)$/, 'the ends always come from the fit to the first window and the last'],
];

/** The basis takes time in proportion to the window times the square of the degree, which is kept to a few seconds. */
const MAX_WORK = 2 ** 30;

/** Sets `out` to the sum of the vectors, each times its factor. The factors may depend on `out`. */
function combine(vectors: Float64Array[], factorOf: (k: number) => number, out: Float64Array): Float64Array {
  const factors = vectors.map((_, k) => factorOf(k));
  out.fill(0);
  for (let k = 0; k < vectors.length; k++) addMultiple(factors[k], vectors[k], out);
  return out;
}

export function savgol<X extends ArrayInput>(x: X, window: number, degree: number, options?: SavgolOptions): Bulk<X>;
export function savgol(
  x: unknown,
  size: unknown,
  power: unknown,
  given?: SavgolOptions,
  ...surplus: unknown[]
): unknown {
  const view = samplesOf(NAME, 'x', x);
  const [{ derivative = 0, rate = 1 }, along] = readFilterOptions(
    NAME,
    given,
    surplus,
    ['derivative', 'rate'],
    MISTAKES,
  );
  const dim = dimOf(NAME, along, view.shape.length, -1);
  const length = view.shape[dim];
  const window = countOf(NAME, 'window', size, 1);
  if (window % 2 === 0) throw rangeError(NAME, 'window', 'odd, so that it has a middle sample', window);
  if (window > length) throw rangeError(NAME, 'window', `at most the length of x along dim ${dim}, ${length}`, window);
  const highest = Math.min(window - 1, Math.floor(Math.sqrt(MAX_WORK / window)));
  const degree = countOf(NAME, `degree, for a window of ${window},`, power, 0, highest);
  countOf(NAME, `derivative, for a degree of ${degree},`, derivative, 0, degree);
  checkRate(NAME, rate);

  const half = (window - 1) / 2;
  const scale = rate ** derivative;
  const basis = gramBasis(window, degree);
  const derivatives = derivativesOf(basis, derivative);
  const weights = combine(basis, (k) => scale * derivatives[k][half], new Float64Array(window));
  const convolver = new Convolver(weights.reverse(), half);
  const values = new Float64Array(window);
  const result = allocateLike(NAME, view);
  eachSheet(view, result, dim, (source, target) => {
    /** Fits the window that starts at `start`, and stores the half of it from `from` on. */
    const fitEnd = (lane: number, start: number, from: number): void => {
      gather(source, lane, start, start + window, values);
      combine(derivatives, (k) => scale * dot(basis[k], values), values);
      scatter(target, lane, from, from + half, values, from - start);
    };
    for (let lane = 0; lane < source.lanes; lane++) {
      convolver.run(source, target, lane, half, length - half);
      fitEnd(lane, 0, 0);
      fitEnd(lane, length - window, length - half);
    }
  });
  return bulkOf(x, result);
}
