import { fTail } from '@numlet/base-distributions';
import {
  alphaOf,
  finiteOf,
  type Grouping,
  oneWayOf,
  report,
  type Sample,
  type Samples,
  type TestOptions,
  type TestResult,
  testOptionsOf,
  variationOf,
} from '@numlet/base-inference';

/** A row of the table: degrees of freedom, sum of squares and mean square. */
interface Source {
  df: number;
  ss: number;
  ms: number;
}

interface Group {
  mean: number;
  sampleSize: number;
  /** The sample standard deviation, and 0 for a single value. */
  SD: number;
}

interface Result extends TestResult {
  /** The variation between the groups. */
  treatment: Source;
  /** The variation within them. */
  error: Source;
  /** Each group, by its label. */
  means: Record<string, Group>;
}

const OPTIONS = ['alpha'];

function sourceOf(df: number, squares: number, scale: number): Source {
  return { df, ss: squares / scale / scale, ms: squares / df / scale / scale };
}

/** Tests whether groups have the same mean, by a one-way analysis of variance. `factor` has the group of each value. */
function anova1(x: Sample, factor: Grouping, options?: TestOptions): Result;
/** The same, with a sample for each group. */
function anova1(samples: Samples, options?: TestOptions): Result;
function anova1(...args: unknown[]): Result {
  const [readGroups, [options]] = oneWayOf('anova1', 'factor', args, finiteOf);
  const alpha = alphaOf('anova1', testOptionsOf('anova1', options as TestOptions | undefined, OPTIONS));
  const [names, samples] = readGroups();
  const { groups, scale, between, within, df, statistic } = variationOf('anova1', samples);
  const treatment = sourceOf(df[0], between, scale);
  const error = sourceOf(df[1], within, scale);
  const pValue = fTail(statistic, treatment.df, error.df, true, false);
  const summaries = groups.map(({ n, mean, spread }, i): [string, Group] => [
    names[i],
    { mean: mean / scale, sampleSize: n, SD: (spread * Math.sqrt(n / Math.max(n - 1, 1))) / scale },
  ]);
  const result: Result = {
    treatment,
    error,
    statistic,
    pValue,
    means: Object.fromEntries(summaries),
    method: 'One-Way ANOVA',
    alpha,
    rejected: pValue <= alpha,
    print: (format) =>
      report(result, format, 'the means of the groups are not all equal', [
        ['treatment df, ss, ms', treatment.df, treatment.ss, treatment.ms],
        ['error df, ss, ms', error.df, error.ss, error.ms],
      ]),
  };
  return result;
}

export { anova1 as default, anova1 };
