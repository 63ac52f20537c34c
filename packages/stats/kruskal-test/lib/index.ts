import { chisquareTail } from '@numlet/base-distributions';
import {
  alphaOf,
  type GroupedRows,
  type Grouping,
  orderedOf,
  pooledRanks,
  report,
  type Sample,
  type Samples,
  type TestOptions,
  type TestResult,
  variadicSamplesOf,
} from '@numlet/base-inference';

interface Options extends TestOptions {
  /** The group of each value. */
  groups: Grouping;
}

interface Result extends TestResult {
  df: number;
}

const OPTIONS = ['alpha', 'groups'];

/** Kruskal and Wallis's rank test of whether the groups of x come from the same distribution. */
function kruskalTest(x: Sample, options: Options): Result;
/** The same, for the groups that stats/group-by has found. */
function kruskalTest(x: Sample, groups: GroupedRows, options?: TestOptions): Result;
/** The same, with a sample for each group. */
function kruskalTest(samples: Samples, options?: TestOptions): Result;
/** The same, for two samples or more. */
function kruskalTest(...args: Sample[] | [...samples: Sample[], options: TestOptions | undefined]): Result;
function kruskalTest(...args: unknown[]): Result {
  const [[, samples], options] = variadicSamplesOf<Partial<Options>>('kruskalTest', args, orderedOf, OPTIONS);
  const alpha = alphaOf('kruskalTest', options);

  // As a ratio of sums of squares, it allows for ties and has no difference of large terms.
  const { ranks, excesses, squares } = pooledRanks(samples);
  const between = excesses.reduce((sum, excess, i) => sum + (excess * excess) / samples[i].length, 0);
  const statistic = ((ranks.length - 1) * between) / squares;
  const df = samples.length - 1;
  const pValue = chisquareTail(statistic, df, true, false);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    df,
    pValue,
    statistic,
    method: 'Kruskal-Wallis Test',
    print: (format) => report(result, format, 'the values of some group tend to exceed those of another'),
  };
  return result;
}

export { kruskalTest as default, kruskalTest };
