import { tQuantile, tTail } from '@numlet/base-distributions';
import {
  alphaOf,
  alternativeOf,
  centre,
  claimOf,
  differencesOf,
  finiteOf,
  finiteOption,
  intervalOf,
  isOptions,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  symmetricPValue,
  testOptionsOf,
} from '@numlet/base-inference';

interface Options extends SidedOptions {
  /** The mean under the null hypothesis, by default 0. */
  mu?: number;
}

interface Result extends SidedResult {
  /** The confidence interval of the mean. */
  ci: [number, number];
  df: number;
  nullValue: number;
  /** The mean of x, or of x - y. */
  mean: number;
  /** The standard error of that mean. */
  sd: number;
}

const OPTIONS = ['alpha', 'alternative', 'mu'];

/** Student's t-test of the mean of one sample. */
function ttest(x: Sample, options?: Options): Result;
/** Student's t-test of the mean difference between paired samples. */
function ttest(x: Sample, y: Sample, options?: Options): Result;
function ttest(x: Sample, second?: Sample | Options, third?: Options): Result {
  const isPaired = third !== undefined || !isOptions(second);
  const y = isPaired ? second : undefined;
  const options = testOptionsOf('ttest', isPaired ? third : (second as Options), OPTIONS);
  const alpha = alphaOf('ttest', options);
  const alternative = alternativeOf('ttest', options);
  const mu = finiteOption('ttest', 'mu', options?.mu, 0);
  const values = differencesOf('ttest', x, y, finiteOf);

  const { n, mean, rest, spread } = centre(values);
  const df = n - 1;
  const sd = spread / Math.sqrt(df);
  const statistic = (mean - mu + rest) / sd;
  const pValue = symmetricPValue(alternative, statistic, (t) => tTail(t, df, true, false));
  const subject = y ? 'the mean difference' : 'the mean';
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    ci: intervalOf(alternative, alpha, mean, (p) => sd * tQuantile(p, df, true)),
    df,
    nullValue: mu,
    mean,
    sd,
    alternative,
    method: y ? 'Paired t-test' : 'One-sample t-test',
    print: (format) => report(result, format, claimOf(subject, alternative, mu), [['mean', mean]]),
  };
  return result;
}

export { ttest as default, ttest };
