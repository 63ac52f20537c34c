import { rangeError, typeError } from '@numlet/base-check';
import { chisquareTail } from '@numlet/base-distributions';
import {
  alphaOf,
  borrowedNumbersOf,
  checkCounts,
  flagOption,
  type PrintOptions,
  report,
  type Sample,
  splitOptions,
  type TestOptions,
  type TestResult,
  testOptionsOf,
} from '@numlet/base-inference';
import { type Engine, named, type RanduOptions } from '@numlet/base-random';
import { drawBinomial } from '@numlet/base-variates';
import { expectedByList, expectedByName, type Masses } from './expected.js';

interface Options extends TestOptions, Pick<RanduOptions, 'seed'> {
  /** The number of parameters that were estimated from the data, by default 0. Each costs a degree of freedom. */
  ddof?: number;
  /** Whether the p-value comes from random tables, and not from the chi-square distribution. */
  simulate?: boolean;
  /** The number of those tables, by default 500. */
  iterations?: number;
}

interface Fields extends Omit<TestResult, 'print'> {
  /** Null if the p-value was simulated. */
  df: number | null;
}

interface Result extends Fields, TestResult {
  /** The same as `print`. */
  toString(options?: PrintOptions): string;
  toJSON(): Fields;
}

const OPTIONS = ['alpha', 'ddof', 'simulate', 'iterations', 'seed'];

function integerOption(name: string, given: number, least: number): number {
  if (Number.isSafeInteger(given) && given >= least) return given;
  throw typeError('chi2gof', `options.${name}`, `an integer of at least ${least}`, given);
}

function termOf(count: number, mean: number): number {
  return count === mean ? 0 : ((count - mean) * (count - mean)) / mean;
}

/** The share of random tables that fit no better, this one counted among them. Each cell is a binomial draw. */
function simulated(
  engine: Engine,
  expected: readonly number[],
  total: number,
  statistic: number,
  iterations: number,
): number {
  const shares = [...expected];
  for (let k = shares.length - 1, rest = 0; k >= 0; k--) shares[k] &&= shares[k] / (rest += shares[k]);
  // Tables that tie with this one must count, whatever the order of their terms.
  const limit = statistic * (1 - 1e-12);
  let extreme = 1;
  for (let i = 0; i < iterations; i++) {
    let sum = 0;
    for (let k = 0, left = total; k < shares.length; k++) {
      const count = left > 0 ? drawBinomial(engine, left, shares[k]) : 0;
      sum += termOf(count, expected[k]);
      left -= count;
    }
    if (sum >= limit) extreme++;
  }
  return extreme / (iterations + 1);
}

/** Pearson's chi-square test of the fit of frequencies to the expected frequencies or probabilities `y`. */
function chi2gof(x: Sample, y: Sample, options?: Options): Result;
/** The same, for the frequencies of 0, 1, 2 and so on, and a distribution with its parameters. */
function chi2gof<Name extends keyof Masses>(
  x: Sample,
  y: Name,
  ...args: [...parameters: Parameters<Masses[Name]>, options?: Options]
): Result;
function chi2gof(x: Sample, y: Sample | string, ...args: unknown[]): Result {
  const options = testOptionsOf(
    'chi2gof',
    typeof y === 'string' ? splitOptions<Options>(args) : (args[0] as Options | undefined),
    OPTIONS,
  );
  const alpha = alphaOf('chi2gof', options);
  const counts = borrowedNumbersOf('chi2gof', 'x', x, typeof y === 'string' ? 1 : 2);
  const total = checkCounts('chi2gof', 'x', counts);
  if (total === 0) throw rangeError('chi2gof', 'the sum of x', 'positive', total);
  const expected =
    typeof y === 'string' ? expectedByName(y, args, counts.length, total) : expectedByList(y, counts.length, total);
  const { ddof = 0, iterations = 500, simulate, seed } = options ?? {};
  integerOption('iterations', iterations, 1);
  // A cell that cannot occur, and did not, says nothing.
  const cells = expected.filter((mean, k) => mean > 0 || counts[k] > 0).length;
  const free = cells - 1 - integerOption('ddof', ddof, 0);
  const df = flagOption('chi2gof', 'simulate', simulate, false) ? null : free;
  if (df !== null && df < 1) throw rangeError('chi2gof', 'the number of cells less options.ddof', 'at least 2', df + 1);

  let statistic = 0;
  for (let k = 0; k < expected.length; k++) statistic += termOf(k < counts.length ? counts[k] : 0, expected[k]);
  const pValue =
    df === null
      ? simulated(named('chi2gof', { seed }), expected, total, statistic, iterations)
      : chisquareTail(statistic, df, true, false);
  const rejected = pValue <= alpha;
  const method = 'Chi-square goodness-of-fit test';
  const print = (format?: PrintOptions): string => report(result, format, 'the probabilities are not those expected');
  const toJSON = (): Fields => ({ rejected, alpha, pValue, df, statistic, method });
  const result: Result = { rejected, alpha, pValue, df, statistic, method, print, toString: print, toJSON };
  return result;
}

export { chi2gof as default, chi2gof };
