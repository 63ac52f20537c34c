import { normalQuantile, normalTail } from '@numlet/base-distributions';
import {
  alphaOf,
  alternativeOf,
  centre,
  claimOf,
  finiteOf,
  finiteOption,
  gapOf,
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
  /** The difference of the means under the null hypothesis, by default 0. */
  difference?: number;
}

interface Result extends SidedResult {
  /** The confidence interval of the mean of x less that of y. */
  ci: [number, number];
  nullValue: number;
  xmean: number;
  ymean: number;
}

const OPTIONS = ['alpha', 'alternative', 'difference'];

/** Tests the difference of the means of two samples whose standard deviations are known. */
function ztest2(x: Sample, y: Sample, sigmax: number, sigmay: number, options?: Options): Result {
  options = testOptionsOf('ztest2', options, OPTIONS);
  const alpha = alphaOf('ztest2', options);
  const alternative = alternativeOf('ztest2', options);
  const difference = finiteOption('ztest2', 'difference', options?.difference, 0);
  const [first, second] = [centre(finiteOf('ztest2', 'x', x, 1)), centre(finiteOf('ztest2', 'y', y, 1))];
  const stderr = Math.hypot(
    positiveOf('ztest2', 'sigmax', sigmax) / Math.sqrt(first.n),
    positiveOf('ztest2', 'sigmay', sigmay) / Math.sqrt(second.n),
  );
  const gap = gapOf(first, second);
  const statistic = (gap - difference) / stderr;
  const pValue = symmetricPValue(alternative, statistic, (z) => normalTail(z, 0, 1, true, false));
  const claim = claimOf('the difference of the means', alternative, difference);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    ci: intervalOf(alternative, alpha, gap, (p) => stderr * normalQuantile(p, 0, 1, true)),
    alternative,
    method: 'Two-sample z-test',
    nullValue: difference,
    xmean: first.mean,
    ymean: second.mean,
    print: (format) => report(result, format, claim, [['means', first.mean, second.mean]]),
  };
  return result;
}

export { ztest2 as default, ztest2 };
