import { rangeError } from '@numlet/base-check';
import { chisquareTail } from '@numlet/base-distributions';
import {
  alphaOf,
  groupsOf,
  type Labels,
  orderedOf,
  pooledRanks,
  report,
  type Sample,
  splitOptions,
  type TestOptions,
  type TestResult,
  testOptionsOf,
} from '@numlet/base-inference';

interface Options extends TestOptions {
  /** The group of each value. */
  groups: Labels;
}

interface Result extends TestResult {
  df: number;
}

const OPTIONS = ['alpha', 'groups'];

function samplesOf(args: unknown[], groups: Labels | undefined): Float64Array[] {
  if (groups === undefined ? args.length < 2 : args.length !== 1) {
    throw rangeError('kruskalTest', 'the number of samples', 'at least 2, or 1 with options.groups', args.length);
  }
  if (groups === undefined) return args.map((x, i) => orderedOf('kruskalTest', `samples[${i}]`, x, 1));
  return groupsOf('kruskalTest', 'options.groups', groups, orderedOf('kruskalTest', 'x', args[0], 2))[1];
}

/** Kruskal and Wallis's rank test of whether the groups of x come from the same distribution. */
function kruskalTest(x: Sample, options: Options): Result;
/** The same, for two samples or more. */
function kruskalTest(...args: Sample[] | [...samples: Sample[], options: TestOptions | undefined]): Result;
function kruskalTest(...args: unknown[]): Result {
  const options = testOptionsOf('kruskalTest', splitOptions<Partial<Options>>(args), OPTIONS);
  const alpha = alphaOf('kruskalTest', options);
  const samples = samplesOf(args, options?.groups);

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
