import { rangeError } from '@numlet/base-check';
import { chisquareTail } from '@numlet/base-distributions';
import {
  alphaOf,
  finiteOf,
  type GroupedRows,
  type Grouping,
  report,
  type Sample,
  type Samples,
  type TestOptions,
  type TestResult,
  variadicSamplesOf,
  variationOf,
} from '@numlet/base-inference';
import { deviance } from '@numlet/base-special';

interface Options extends TestOptions {
  /** The group of each value. */
  groups: Grouping;
}

interface Result extends TestResult {
  df: number;
}

const OPTIONS = ['alpha', 'groups'];

/** Bartlett's test of whether the groups of x, which are normal, have the same variance. */
function bartlettTest(x: Sample, options: Options): Result;
/** The same, for the groups that stats/group-by has found. */
function bartlettTest(x: Sample, groups: GroupedRows, options?: TestOptions): Result;
/** The same, with a sample for each group. */
function bartlettTest(samples: Samples, options?: TestOptions): Result;
/** The same, for two samples or more. */
function bartlettTest(...args: Sample[] | [...samples: Sample[], options: TestOptions | undefined]): Result;
function bartlettTest(...args: unknown[]): Result {
  const [[names, samples], options] = variadicSamplesOf<Partial<Options>>('bartlettTest', args, finiteOf, OPTIONS);
  const alpha = alphaOf('bartlettTest', options);
  const single = samples.findIndex(({ length }) => length < 2);
  if (single >= 0) throw rangeError('bartlettTest', `the size of group ${names[single]}`, 'at least 2', 1);

  const {
    groups,
    within,
    df: [df, pooledDf],
  } = variationOf('bartlettTest', samples);
  // Each term is r - 1 - ln r, for a variance r times the pooled one. None is negative, so none cancels.
  const terms = groups.map(({ n, spread }) => {
    const ratio = (n * spread * spread) / (n - 1) / (within / pooledDf);
    return (n - 1) * deviance(1, ratio, 1 - ratio);
  });
  const correction = 1 + groups.reduce((sum, { n }) => sum + 1 / (n - 1), -1 / pooledDf) / (3 * df);
  const statistic = terms.reduce((sum, term) => sum + term) / correction;
  const pValue = chisquareTail(statistic, df, true, false);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    df,
    method: "Bartlett's test of equal variances",
    print: (format) => report(result, format, 'the variances of the groups are not all equal'),
  };
  return result;
}

export { bartlettTest as default, bartlettTest };
