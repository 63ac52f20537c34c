import { rangeError } from '@numlet/base-check';
import {
  alphaOf,
  alternativeOf,
  flagOption,
  orderedOf,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  strictOptionsOf,
} from '@numlet/base-inference';
import { crossingProbability, kolmogorovTail } from './tails.js';

interface Options extends SidedOptions {
  /** Whether the p-value is exact. By default it is if the product of the lengths is at most 10^8. */
  exact?: boolean;
}

interface Result extends SidedResult {
  /** Whether the p-value is exact. */
  exact: boolean;
}

const OPTIONS = ['alpha', 'alternative', 'exact'];

/** Up to these products of the lengths a test is exact by default, and can be on request. */
const USUAL_PRODUCT = 1e8;
const MOST_PRODUCT = 1e10;

const CLAIMS = {
  'two-sided': 'x and y have different distributions',
  less: 'the cdf of x is somewhere below that of y',
  greater: 'the cdf of x is somewhere above that of y',
};

/** How far the cdf of x gets above that of y, and below it, in units of 1 / (m n). The samples are sorted. */
function compare(x: Float64Array, y: Float64Array): { above: number; below: number; isEnd: Uint8Array } {
  const [m, n] = [x.length, y.length];
  const isEnd = new Uint8Array(m + n);
  let [above, below] = [0, 0];
  for (let i = 0, j = 0; i + j < m + n; ) {
    const value = j === n || (i < m && x[i] < y[j]) ? x[i] : y[j];
    while (i < m && x[i] === value) i++;
    while (j < n && y[j] === value) j++;
    isEnd[i + j - 1] = 1;
    above = Math.max(above, i * n - j * m);
    below = Math.max(below, j * m - i * n);
  }
  return { above, below, isEnd };
}

/** Tests whether two samples come from the same distribution, by Kolmogorov and Smirnov's test. */
function kstest2(x: Sample, y: Sample, options?: Options): Result;
function kstest2(x: Sample, y: Sample, given?: Options, ...surplus: unknown[]): Result {
  const options = strictOptionsOf('kstest2', given, surplus, OPTIONS);
  const alpha = alphaOf('kstest2', options);
  const alternative = alternativeOf('kstest2', options);
  const [first, second] = [orderedOf('kstest2', 'x', x, 1), orderedOf('kstest2', 'y', y, 1)];
  const [m, n] = [first.length, second.length];
  const exact = flagOption('kstest2', 'exact', options?.exact, m * n <= USUAL_PRODUCT);
  if (exact && m * n > MOST_PRODUCT)
    throw rangeError('kstest2', 'the product of the lengths', 'at most 1e10 for an exact test', m * n);

  const { above, below, isEnd } = compare(first.sort(), second.sort());
  const gap = { 'two-sided': Math.max(above, below), less: below, greater: above }[alternative];
  const statistic = gap / (m * n);
  const z = statistic * Math.sqrt((m * n) / (m + n));
  const [low, high] = [alternative === 'greater' ? -Infinity : -gap, alternative === 'less' ? Infinity : gap];
  let pValue = 1;
  if (!exact) pValue = alternative === 'two-sided' ? kolmogorovTail(z) : Math.exp(-2 * z * z);
  else if (gap > 0) pValue = crossingProbability(m, n, isEnd, low, high);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    alternative,
    exact,
    method: 'Two-sample Kolmogorov-Smirnov test',
    print: (format) => report(result, format, CLAIMS[alternative]),
  };
  return result;
}

export { kstest2 as default, kstest2 };
