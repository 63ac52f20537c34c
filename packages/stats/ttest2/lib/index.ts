import { checkChoice, rangeError } from '@numlet/base-check';
import { tQuantile, tTail } from '@numlet/base-distributions';
import {
  alphaOf,
  alternativeOf,
  centre,
  claimOf,
  finiteOf,
  finiteOption,
  gapOf,
  intervalOf,
  type Moments,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  symmetricPValue,
  testOptionsOf,
} from '@numlet/base-inference';

interface Options extends SidedOptions {
  /** The mean of x less that of y under the null hypothesis, by default 0. */
  difference?: number;
  /** By default `'unequal'`, which is Welch's test. */
  variance?: 'equal' | 'unequal';
}

interface Result extends SidedResult {
  /** The confidence interval of the difference of the means. */
  ci: [number, number];
  df: number;
  nullValue: number;
  xmean: number;
  ymean: number;
}

const OPTIONS = ['alpha', 'alternative', 'difference', 'variance'];
const VARIANCES = ['equal', 'unequal'];

type Uncertainty = [standardError: number, df: number];

function pooled(x: Moments, y: Moments): Uncertainty {
  const df = x.n + y.n - 2;
  if (df === 0) throw rangeError('ttest2', 'the length of x and y together', 'at least 3', 2);
  const weight = (1 / x.n + 1 / y.n) / df;
  return [Math.hypot(x.spread * Math.sqrt(x.n * weight), y.spread * Math.sqrt(y.n * weight)), df];
}

/** Welch and Satterthwaite's formula, on each sample's share of the variance, so that no fourth power overflows. */
function separate(x: Moments, y: Moments): Uncertainty {
  const errorX = x.spread / Math.sqrt(x.n - 1);
  const errorY = y.spread / Math.sqrt(y.n - 1);
  const error = Math.hypot(errorX, errorY);
  if (error === 0) return pooled(x, y);
  const shareX = (errorX / error) ** 2;
  const shareY = (errorY / error) ** 2;
  return [error, 1 / ((shareX * shareX) / (x.n - 1) + (shareY * shareY) / (y.n - 1))];
}

/** Welch's or Student's t-test of the difference between the means of two independent samples. */
function ttest2(x: Sample, y: Sample, options?: Options): Result {
  options = testOptionsOf('ttest2', options, OPTIONS);
  const alpha = alphaOf('ttest2', options);
  const alternative = alternativeOf('ttest2', options);
  const difference = finiteOption('ttest2', 'difference', options?.difference, 0);
  const { variance = 'unequal' } = options ?? {};
  checkChoice('ttest2', 'options.variance', variance, VARIANCES);
  const isPooled = variance === 'equal';
  const first = centre(finiteOf('ttest2', 'x', x, isPooled ? 1 : 2));
  const second = centre(finiteOf('ttest2', 'y', y, isPooled ? 1 : 2));

  const [error, df] = isPooled ? pooled(first, second) : separate(first, second);
  const gap = gapOf(first, second);
  const statistic = (gap - difference) / error;
  const pValue = symmetricPValue(alternative, statistic, (t) => tTail(t, df, true, false));
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    ci: intervalOf(alternative, alpha, gap, (p) => error * tQuantile(p, df, true)),
    alternative,
    df,
    method: isPooled ? 'Two-sample t-test' : 'Welch two-sample t-test',
    nullValue: difference,
    xmean: first.mean,
    ymean: second.mean,
    print: (format) =>
      report(result, format, claimOf('the difference of the means', alternative, difference), [
        ['means', first.mean, second.mean],
      ]),
  };
  return result;
}

export { ttest2 as default, ttest2 };
