// Royston, "Approximating the Shapiro-Wilk W-test for non-normality" (1992), and his Remark AS R94 (1995).
import { rangeError } from '@numlet/base-check';
import { normalQuantile, normalTail } from '@numlet/base-distributions';
import {
  alphaOf,
  centre,
  finiteOf,
  report,
  rescale,
  type Sample,
  strictOptionsOf,
  type TestOptions,
  type TestResult,
} from '@numlet/base-inference';

/** The approximations were fitted up to here. */
const LONGEST = 5000;

/** What is added to the outermost two weights, as polynomials in 1 / sqrt(n). */
const CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

const polynomial = (coefficients: readonly number[], x: number): number =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient);

const squaresOf = (x: Float64Array): number => x.reduce((sum, value) => sum + value * value, 0);

/** The weights of the sorted values. Their squares sum to 1. */
function weightsOf(n: number): Float64Array {
  const scores = Float64Array.from({ length: n >> 1 }, (_, i) => normalQuantile((i + 0.625) / (n + 0.25), 0, 1, true));
  const length = Math.sqrt(2 * squaresOf(scores));
  const corrected = n > 5 ? 2 : n > 3 ? 1 : 0;
  const outer = scores
    .slice(0, corrected)
    .map((score, i) => score / length + polynomial(CORRECTIONS[i], 1 / Math.sqrt(n)));
  const factor = Math.sqrt((0.5 - squaresOf(outer)) / squaresOf(scores.subarray(corrected)));
  const weights = new Float64Array(n);
  for (const [i, score] of scores.entries()) {
    weights[n - 1 - i] = i < corrected ? outer[i] : factor * score;
    weights[i] = -weights[n - 1 - i];
  }
  return weights;
}

/** `shortfall` is 1 - W. */
function pValueOf(shortfall: number, n: number): number {
  if (n === 3) return Math.max(1 - (6 / Math.PI) * Math.asin(Math.sqrt(shortfall)), 0);
  if (n > 11) {
    const mean = polynomial([-1.5861, -0.31082, -0.083751, 0.0038915], Math.log(n));
    const stdev = Math.exp(polynomial([-0.4803, -0.082676, 0.0030302], Math.log(n)));
    return normalTail(Math.log(shortfall), mean, stdev, true, false);
  }
  const mean = polynomial([0.544, -0.39978, 0.025054, -0.0006714], n);
  const stdev = Math.exp(polynomial([1.3822, -0.77857, 0.062767, -0.0020322], n));
  return normalTail(-Math.log(0.459 * n - 2.273 - Math.log(shortfall)), mean, stdev, true, false);
}

/** Tests whether a sample comes from some normal distribution, by Shapiro and Wilk's W. */
function shapiroTest(x: Sample, options?: TestOptions): TestResult;
function shapiroTest(x: Sample, options?: TestOptions, ...surplus: unknown[]): TestResult {
  const alpha = alphaOf('shapiroTest', strictOptionsOf('shapiroTest', options, surplus, ['alpha']));
  const values = finiteOf('shapiroTest', 'x', x, 3);
  const n = values.length;
  if (n > LONGEST) throw rangeError('shapiroTest', 'the length of x', `at most ${LONGEST}`, n);

  rescale(values.sort());
  const { rest } = centre(values);
  const deviations = values.map((value) => value - rest);
  const weights = weightsOf(n);
  const slope = deviations.reduce((sum, value, i) => sum + weights[i] * value, 0);
  // From the residuals, as W is near 1.
  const shortfall = squaresOf(deviations.map((value, i) => value - slope * weights[i])) / squaresOf(deviations);
  const pValue = pValueOf(shortfall, n);
  const result: TestResult = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic: 1 - shortfall,
    method: 'Shapiro-Wilk normality test',
    print: (format) => report(result, format, 'the distribution is not normal'),
  };
  return result;
}

export { shapiroTest as default, shapiroTest };
