import { checkChoice, checkNumber, rangeError, typeError } from '@numlet/base-check';
import {
  betaTail,
  chisquareTail,
  exponentialTail,
  fTail,
  gammaTail,
  lognormalTail,
  normalTail,
  tTail,
  weibullTail,
} from '@numlet/base-distributions';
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
  testOptionsOf,
} from '@numlet/base-inference';
import { scalarOf } from '@numlet/base-input';
import { oneSidedTail, twoSidedTail } from './tails.js';

interface Options extends SidedOptions {
  /** True says that x is in increasing order. That is seen anyway, so the result is the same. */
  sorted?: boolean;
}

const OPTIONS = ['alpha', 'alternative', 'sorted'];

function uniformTail(x: number, a: number, b: number, _upper: boolean, _log: boolean): number {
  return a < b && b - a < Infinity ? Math.min(Math.max((x - a) / (b - a), 0), 1) : NaN;
}

/** Each takes x, the parameters, and then two flags: for the upper tail, and for the logarithm. */
const TAILS = {
  beta: betaTail,
  chisquare: chisquareTail,
  exponential: exponentialTail,
  f: fTail,
  gamma: gammaTail,
  lognormal: lognormalTail,
  normal: normalTail,
  t: tTail,
  uniform: uniformTail,
  weibull: weibullTail,
};

type Tail = (x: number, ...parametersAndFlags: unknown[]) => number;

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
  checkChoice('kstest', 'the name y', y, Object.keys(TAILS));
  const tail = TAILS[y as keyof typeof TAILS] as Tail;
  const count = tail.length - 3;
  if (parameters.length !== count)
    throw new TypeError(`kstest: ${y} takes ${count} parameters, but got ${parameters.length}`);
  for (const parameter of parameters) checkNumber('kstest', `a parameter of ${y}`, parameter);
  const [a, b] = parameters;
  const cdf = (x: number): number => (count === 1 ? tail(x, a, false, false) : tail(x, a, b, false, false));
  if (Number.isNaN(cdf(1))) throw new RangeError(`kstest: ${parameters.join(', ')} are not valid parameters of ${y}`);
  return cdf;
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
  const options = testOptionsOf('kstest', splitOptions<Options>(args), OPTIONS);
  const alpha = alphaOf('kstest', options);
  const alternative = alternativeOf('kstest', options);
  flagOption('kstest', 'sorted', options?.sorted, false);
  const values = inOrder(orderedOf('kstest', 'x', x, 1));
  const cdf = cdfOf(y, args.map(scalarOf));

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
