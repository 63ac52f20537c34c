import { rangeError, typeError } from '@numlet/base-check';
import {
  type Alternative,
  alphaOf,
  alternativeOf,
  checkCounts,
  claimOf,
  finiteOption,
  numbersOf,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
} from '@numlet/base-inference';
import betaQuantile from '@numlet/stats-base-dists-beta-quantile';
import cdf from '@numlet/stats-base-dists-binomial-cdf';
import pmf from '@numlet/stats-base-dists-binomial-pmf';

interface Options extends SidedOptions {
  /** The probability of success under the null hypothesis, by default 0.5. */
  p?: number;
}

interface Result extends SidedResult {
  /** Clopper and Pearson's confidence interval of the probability. */
  ci: [number, number];
  nullValue: number;
}

const OPTIONS = ['alpha', 'alternative', 'p'];

/** Logarithms of masses that differ by less than this, relatively, are taken to be equal but for rounding. */
const TIE = 1e-11;

/** The probability of all counts that are no likelier than x. Those across the mean are found by bisection. */
function twoSided(x: number, n: number, p: number): number {
  const mean = n * p;
  if (x === mean) return 1;
  const logMass = pmf.log(x, n, p);
  if (logMass === -Infinity) return 0;
  const limit = logMass + TIE * (1 - logMass);
  const isBelow = x < mean;
  let inside = isBelow ? Math.ceil(mean) - 1 : Math.floor(mean) + 1;
  let outside = isBelow ? n + 1 : -1;
  // The mirror image is the answer or near it, so the steps start there and grow.
  let next = Math.round(2 * mean - x);
  for (let step = 1; Math.abs(outside - inside) > 1; step *= 2) {
    if ((next - inside) * (outside - next) <= 0) next = inside + Math.trunc((outside - inside) / 2);
    const isOutside = pmf.log(next, n, p) <= limit;
    if (isOutside) outside = next;
    else inside = next;
    next += isOutside === isBelow ? -step : step;
  }
  return Math.min(cdf(isBelow ? x : outside, n, p) + cdf.upper((isBelow ? outside : x) - 1, n, p), 1);
}

function intervalOf(alternative: Alternative, alpha: number, x: number, n: number): [number, number] {
  const tail = alternative === 'two-sided' ? alpha / 2 : alpha;
  return [
    x === 0 || alternative === 'less' ? 0 : betaQuantile(tail, x, n - x + 1),
    x === n || alternative === 'greater' ? 1 : betaQuantile.upper(tail, x + 1, n - x),
  ];
}

function checkCount(name: string, value: unknown): asserts value is number {
  if (!(Number.isSafeInteger(value) && (value as number) >= 0)) {
    throw typeError('binomialTest', name, 'a non-negative integer below 2^53', value);
  }
}

function test(x: unknown, n: unknown, options: Options | undefined): Result {
  checkCount('x', x);
  checkCount('n', n);
  if (n === 0 || n < x) throw rangeError('binomialTest', 'n', `at least ${x > 0 ? `x=${x}` : 1}`, n);
  const alpha = alphaOf('binomialTest', options, OPTIONS);
  const alternative = alternativeOf('binomialTest', options);
  const p = finiteOption('binomialTest', 'p', options?.p, 0.5);
  if (p < 0 || p > 1) throw rangeError('binomialTest', 'options.p', 'from 0 to 1', p);

  const pValue =
    alternative === 'two-sided' ? twoSided(x, n, p) : alternative === 'less' ? cdf(x, n, p) : cdf.upper(x - 1, n, p);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic: x / n,
    ci: intervalOf(alternative, alpha, x, n),
    nullValue: p,
    alternative,
    method: 'Exact binomial test',
    print: (format) => report(result, format, claimOf('the probability of success', alternative, p)),
  };
  return result;
}

/** The exact test of the probability of success, from x successes in n trials. */
function binomialTest(x: number, n: number, options?: Options): Result;
/** The same, from the numbers of successes and of failures. */
function binomialTest(counts: Sample, options?: Options): Result;
function binomialTest(x: number | Sample, second?: number | Options, third?: Options): Result {
  if (typeof x !== 'object' || x === null) return test(x, second, third);
  const counts = numbersOf('binomialTest', 'x', x, 0);
  if (counts.length !== 2) throw rangeError('binomialTest', 'the length of x', '2', counts.length);
  return test(counts[0], checkCounts('binomialTest', 'x', counts), second as Options);
}

export { binomialTest as default, binomialTest };
