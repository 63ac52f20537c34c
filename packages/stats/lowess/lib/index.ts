import { rangeError, typeError } from '@numlet/base-check';
import {
  checkPaired,
  finiteOf,
  finiteOption,
  flagOption,
  positiveOf,
  rescale,
  type Sample,
} from '@numlet/base-inference';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { smooth } from './smooth.js';

interface Options {
  /** The share of the points to which each line is fitted, by default 2/3. */
  f?: number;
  /** The further passes that discount outliers, by default 3. */
  nsteps?: number;
  /** Points this near to a fitted one are interpolated. By default it is a hundredth of the range of x. */
  delta?: number;
  /** Whether x is in increasing order. It changes nothing, as the order is always checked. */
  sorted?: boolean;
}

interface Curve {
  /** x in increasing order. */
  x: number[];
  /** The smoothed value at each. */
  y: number[];
}

const OPTIONS = ['f', 'nsteps', 'delta', 'sorted'];

const MISTAKES: Mistakes = [
  [/^(frac|span|bandwidth)$/, 'use f'],
  [/^(it|iter|iterations)$/, 'use nsteps'],
  [/^issorted$/, 'use sorted'],
];

const MOST_STEPS = 1000;

/** Smooths a scatter plot by robust, locally weighted lines. */
function lowess(x: Sample, y: Sample, options?: Options): Curve {
  options = readOptions('lowess', options, OPTIONS, MISTAKES);
  const f = options?.f === undefined ? 2 / 3 : positiveOf('lowess', 'options.f', options.f);
  const steps = finiteOption('lowess', 'nsteps', options?.nsteps, 3);
  if (!(Number.isInteger(steps) && steps >= 0))
    throw typeError('lowess', 'options.nsteps', 'a non-negative integer', steps);
  if (steps > MOST_STEPS) throw rangeError('lowess', 'options.nsteps', `at most ${MOST_STEPS}`, steps);
  const delta = finiteOption('lowess', 'delta', options?.delta, NaN);
  if (delta < 0) throw typeError('lowess', 'options.delta', 'a non-negative number', delta);
  flagOption('lowess', 'sorted', options?.sorted, false);
  let [xs, ys] = [finiteOf('lowess', 'x', x, 1), finiteOf('lowess', 'y', y, 0)];
  checkPaired('lowess', 'y', ys, xs.length);

  if (xs.some((value, i) => value > xs[i + 1])) {
    const order = Array.from(xs.keys()).sort((i, j) => xs[i] - xs[j]);
    [xs, ys] = [xs, ys].map((values) => values.map((_, k) => values[order[k]]));
  }
  const n = xs.length;
  const places = Array.from(xs);
  const [xScale, yScale] = [rescale(xs), rescale(ys)];
  const span = Math.min(Math.max(Math.floor(f * n), 2), n);
  const reach = Number.isNaN(delta) ? 0.01 * (xs[n - 1] - xs[0]) : delta * xScale;
  return { x: places, y: Array.from(smooth({ x: xs, y: ys }, span, steps, reach), (value) => value / yScale) };
}

export { lowess as default, lowess };
