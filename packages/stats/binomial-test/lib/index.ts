import { rangeError, typeError } from '@numlet/base-check';
import { betaQuantile, binomialMass, binomialTail } from '@numlet/base-distributions';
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
  testOptionsOf,
} from '@numlet/base-inference';
import { scalarOf } from '@numlet/base-input';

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
  const logMass = binomialMass(x, n, p, true);
  if (logMass === -Infinity) return 0;
  const limit = logMass + TIE * (1 - logMass);
  const isBelow = x < mean;
  let inside = isBelow ? Math.ceil(mean) - 1 : Math.floor(mean) + 1;
  let outside = isBelow ? n + 1 : -1;
  // The mirror image is the answer or near it, so the steps start there and grow.
  let next = Math.round(2 * mean - x);
  for (let step = 1; Math.abs(outside - inside) > 1; step *= 2) {
    if ((next - inside) * (outside - next) <= 0) next = inside + Math.trunc((outside - inside) / 2);
    const isOutside = binomialMass(next, n, p, true) <= limit;
    if (isOutside) outside = next;
    else inside = next;
    next += isOutside === isBelow ? -step : step;
  }
  return Math.min(
    binomialTail(isBelow ? x : outside, n, p, false, false) +
      binomialTail((isBelow ? outside : x) - 1, n, p, true, false),
    1,
  );
}

function intervalOf(alternative: Alternative, alpha: number, x: number, n: number): [number, number] {
  const tail = alternative === 'two-sided' ? alpha / 2 : alpha;
  return [
    x === 0 || alternative === 'less' ? 0 : betaQuantile(tail, x, n - x + 1, false),
    x === n || alternative === 'greater' ? 1 : betaQuantile(tail, x + 1, n - x, true),
  ];
}

function checkCount(name: string, value: unknown): asserts value is number {
  if (!(Number.isSafeInteger(value) && (value as number) >= 0)) {
    throw typeError('binomialTest', name, 'a non-negative integer below 2^53', value);
  }
}

function test(x: unknown, n: unknown, options: Options | undefined): Result {
  options = testOptionsOf('binomialTest', options, OPTIONS);
  const alpha = alphaOf('binomialTest', options);
  const alternative = alternativeOf('binomialTest', options);
  const p = finiteOption('binomialTest', 'p', options?.p, 0.5);
  checkCount('x', x);
  checkCount('n', n);
  if (n === 0 || n < x) throw rangeError('binomialTest', 'n', `at least ${x > 0 ? `x=${x}` : 1}`, n);
  if (p < 0 || p > 1) throw rangeError('binomialTest', 'options.p', 'from 0 to 1', p);

  const pValue =
    alternative === 'two-sided'
      ? twoSided(x, n, p)
      : alternative === 'less'
        ? binomialTail(x, n, p, false, false)
        : binomialTail(x - 1, n, p, true, false);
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
  x = scalarOf(x);
  if (typeof x !== 'object' || x === null) return test(x, scalarOf(second), third);
  const counts = numbersOf('binomialTest', 'x', x, 0);
  if (counts.length !== 2) throw rangeError('binomialTest', 'the length of x', '2', counts.length);
  return test(counts[0], checkCounts('binomialTest', 'x', counts), second as Options);
}

export { binomialTest as default, binomialTest };
