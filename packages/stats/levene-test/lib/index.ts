import { checkChoice } from '@numlet/base-check';
import { fTail } from '@numlet/base-distributions';
import {
  alphaOf,
  finiteOf,
  type GroupedRows,
  type Grouping,
  report,
  rescaleAll,
  type Sample,
  type Samples,
  type TestOptions,
  type TestResult,
  variadicSamplesOf,
  variationOf,
} from '@numlet/base-inference';
import { sumFloat64 } from '@numlet/base-sums';

interface Options extends TestOptions {
  /** From where distances are measured, by default the `'mean'`. The `'median'` gives Brown and Forsythe's test. */
  center?: 'mean' | 'median';
}

interface GroupOptions extends Options {
  /** The group of each value. */
  groups: Grouping;
}

interface Result extends TestResult {
  /** The degrees of freedom between the groups and within them. */
  df: [number, number];
}

const OPTIONS = ['alpha', 'groups', 'center'];

/** Replaces each value by its distance from the centre. */
function toDistances(x: Float64Array, isMedian: boolean): void {
  const n = x.length;
  // Measured from one of the values, so that an offset in the data costs no digits.
  const origin = (isMedian ? x.sort() : x)[n >> 1];
  for (let i = 0; i < n; i++) x[i] -= origin;
  const middle = isMedian ? x[(n - 1) >> 1] / 2 : sumFloat64(n, x, 1, 0, n);
  for (let i = 0; i < n; i++) x[i] = Math.abs(x[i] - middle);
}

/** Levene's test of whether the groups of x have the same variance. */
function leveneTest(x: Sample, options: GroupOptions): Result;
/** The same, for the groups that stats/group-by has found. */
function leveneTest(x: Sample, groups: GroupedRows, options?: Options): Result;
/** The same, with a sample for each group. */
function leveneTest(samples: Samples, options?: Options): Result;
/** The same, for two samples or more. */
function leveneTest(...args: Sample[] | [...samples: Sample[], options: Options | undefined]): Result;
function leveneTest(...args: unknown[]): Result {
  const [[, samples], options] = variadicSamplesOf<Partial<GroupOptions>>('leveneTest', args, finiteOf, OPTIONS);
  const alpha = alphaOf('leveneTest', options);
  const { center = 'mean' } = options ?? {};
  checkChoice('leveneTest', 'options.center', center, ['mean', 'median']);

  rescaleAll(samples);
  for (const x of samples) toDistances(x, center === 'median');
  const { statistic, df } = variationOf('leveneTest', samples);
  const pValue = fTail(statistic, df[0], df[1], true, false);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    df,
    method: "Levene's test for Homogeneity of Variance",
    print: (format) => report(result, format, 'the variances of the groups are not all equal'),
  };
  return result;
}

export { leveneTest as default, leveneTest };
