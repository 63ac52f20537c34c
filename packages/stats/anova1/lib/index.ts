import { rangeError } from '@numlet/base-check';
import { fTail } from '@numlet/base-distributions';
import {
  alphaOf,
  centre,
  finiteOf,
  gapOf,
  groupsOf,
  type Labels,
  report,
  rescale,
  type Sample,
  type TestOptions,
  type TestResult,
  testOptionsOf,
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
function anova1(x: Sample, factor: Labels, options?: TestOptions): Result {
  options = testOptionsOf('anova1', options, OPTIONS);
  const alpha = alphaOf('anova1', options);
  const values = finiteOf('anova1', 'x', x, 2);
  const scale = rescale(values);
  const [names, samples] = groupsOf('anova1', 'factor', factor, values);
  const [total, count] = [values.length, names.length];
  if (total === count) throw rangeError('anova1', 'the length of x', `above the number of groups, ${count}`, total);

  const groups = samples.map(centre);
  // Means are measured from that of the first group, so that an offset in the data costs no digits.
  const grand = groups.reduce((sum, group) => sum + group.n * gapOf(group, groups[0]), 0) / total;
  const between = groups.reduce((sum, group) => sum + group.n * (gapOf(group, groups[0]) - grand) ** 2, 0);
  const within = groups.reduce((sum, { n, spread }) => sum + n * spread * spread, 0);
  const treatment = sourceOf(count - 1, between, scale);
  const error = sourceOf(total - count, within, scale);
  const statistic = between / treatment.df / (within / error.df);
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
