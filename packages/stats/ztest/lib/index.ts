import { normalQuantile, normalTail } from '@numlet/base-distributions';
import {
  alphaOf,
  alternativeOf,
  centre,
  claimOf,
  finiteOf,
  finiteOption,
  intervalOf,
  positiveOf,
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
  nullValue: number;
  mean: number;
  /** The standard error of the mean. */
  sd: number;
}

const OPTIONS = ['alpha', 'alternative', 'mu'];

/** Tests the mean of a sample whose standard deviation `sigma` is known. */
function ztest(x: Sample, sigma: number, options?: Options): Result {
  options = testOptionsOf('ztest', options, OPTIONS);
  const alpha = alphaOf('ztest', options);
  const alternative = alternativeOf('ztest', options);
  const mu = finiteOption('ztest', 'mu', options?.mu, 0);
  const { n, mean, rest } = centre(finiteOf('ztest', 'x', x, 1));
  const sd = positiveOf('ztest', 'sigma', sigma) / Math.sqrt(n);
  const statistic = (mean - mu + rest) / sd;
  const pValue = symmetricPValue(alternative, statistic, (z) => normalTail(z, 0, 1, true, false));
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    ci: intervalOf(alternative, alpha, mean, (p) => sd * normalQuantile(p, 0, 1, true)),
    alternative,
    nullValue: mu,
    mean,
    sd,
    method: 'One-sample z-test',
    print: (format) => report(result, format, claimOf('the mean', alternative, mu), [['mean', mean]]),
  };
  return result;
}

export { ztest as default, ztest };
