import { checkChoice, checkNumber, rangeError, typeError } from '@numlet/base-check';
import {
  alphaOf,
  alternativeOf,
  claimOf,
  flagOption,
  orderedOf,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  splitOptions,
} from '@numlet/base-inference';
import beta from '@numlet/stats-base-dists-beta-cdf';
import chisquare from '@numlet/stats-base-dists-chisquare-cdf';
import exponential from '@numlet/stats-base-dists-exponential-cdf';
import f from '@numlet/stats-base-dists-f-cdf';
import gamma from '@numlet/stats-base-dists-gamma-cdf';
import lognormal from '@numlet/stats-base-dists-lognormal-cdf';
import normal from '@numlet/stats-base-dists-normal-cdf';
import t from '@numlet/stats-base-dists-t-cdf';
import weibull from '@numlet/stats-base-dists-weibull-cdf';
import { oneSidedTail, twoSidedTail } from './tails.js';

interface Options extends SidedOptions {
  /** True says that x is in increasing order. That is seen anyway, so the result is the same. */
  sorted?: boolean;
}

const OPTIONS = ['alpha', 'alternative', 'sorted'];

function uniform(x: number, a: number, b: number): number {
  return a < b && b - a < Infinity ? Math.min(Math.max((x - a) / (b - a), 0), 1) : NaN;
}

const CDFS = { beta, chisquare, exponential, f, gamma, lognormal, normal, t, uniform, weibull };

type Cdf = (x: number, ...parameters: unknown[]) => unknown;

interface ParametersOf {
  beta: [alpha: number, beta: number];
  chisquare: [k: number];
  exponential: [lambda: number];
  f: [d1: number, d2: number];
  gamma: [alpha: number, beta: number];
  lognormal: [mu: number, sigma: number];
  normal: [mu: number, sigma: number];
  t: [v: number];
  uniform: [a: number, b: number];
  weibull: [k: number, lambda: number];
}

function cdfOf(y: unknown, parameters: unknown[]): (x: number) => unknown {
  if (typeof y === 'function') return (x) => y(x, ...parameters);
  if (typeof y !== 'string') throw typeError('kstest', 'y', 'a cdf or the name of a distribution', y);
  checkChoice('kstest', 'the name y', y, Object.keys(CDFS));
  const cdf = CDFS[y as keyof typeof CDFS] as Cdf;
  const count = cdf.length - 1;
  if (parameters.length !== count)
    throw new TypeError(`kstest: ${y} takes ${count} parameters, but got ${parameters.length}`);
  for (const parameter of parameters) checkNumber('kstest', `a parameter of ${y}`, parameter);
  const [a, b] = parameters;
  if (Number.isNaN(cdf(1, a, b)))
    throw new RangeError(`kstest: ${parameters.join(', ')} are not valid parameters of ${y}`);
  return (x) => cdf(x, a, b);
}

function inOrder(values: Float64Array): Float64Array {
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) return values.sort();
  return values;
}

/** The Kolmogorov-Smirnov test of whether a sample comes from a continuous distribution, given by name. */
function kstest<Name extends keyof ParametersOf>(
  x: Sample,
  y: Name,
  ...args: [...parameters: ParametersOf[Name], options?: Options]
): SidedResult;
/** The same, for a cdf, which is called with a value and the parameters. */
function kstest<P extends number[]>(
  x: Sample,
  y: (x: number, ...parameters: P) => number,
  ...args: [...parameters: P, options?: Options]
): SidedResult;
function kstest(x: Sample, y: unknown, ...args: unknown[]): SidedResult {
  const values = inOrder(orderedOf('kstest', 'x', x, 1));
  const options = splitOptions<Options>(args);
  const cdf = cdfOf(y, args);
  const alpha = alphaOf('kstest', options, OPTIONS);
  const alternative = alternativeOf('kstest', options);
  flagOption('kstest', 'sorted', options?.sorted, false);

  const n = values.length;
  let above = 0;
  let below = 0;
  for (let i = 0, before = 0; i < n; i++) {
    const p = cdf(values[i]);
    // A density, given by mistake, falls somewhere. Rounding makes a cdf fall by far less than is allowed.
    if (typeof p !== 'number' || !(p >= 0 && p <= 1 && p > before - 1e-6)) {
      throw rangeError('kstest', `y(${values[i]})`, `from ${before} to 1, as y is a cdf`, p);
    }
    above = Math.max(above, (i + 1) / n - p);
    below = Math.max(below, p - i / n);
    before = p;
  }
  const statistic = alternative === 'two-sided' ? Math.max(above, below) : alternative === 'less' ? below : above;
  const pValue = (alternative === 'two-sided' ? twoSidedTail : oneSidedTail)(statistic, n);
  const result: SidedResult = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    method: 'Kolmogorov-Smirnov goodness-of-fit test',
    alternative,
    print: (format) => report(result, format, claimOf('the cdf of x', alternative, 'the given one')),
  };
  return result;
}

export { kstest as default, kstest };
