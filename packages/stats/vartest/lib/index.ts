import { fQuantile, fTail } from '@numlet/base-distributions';
import {
  alphaOf,
  alternativeOf,
  centre,
  claimOf,
  finiteOf,
  positiveOf,
  report,
  type Sample,
  type SidedOptions,
  type SidedResult,
  sidedPValue,
  testOptionsOf,
} from '@numlet/base-inference';

interface Options extends SidedOptions {
  /** The variance of x over that of y under the null hypothesis, by default 1. */
  ratio?: number;
}

interface Result extends SidedResult {
  /** The confidence interval of the ratio. */
  ci: [number, number];
  nullValue: number;
  xvar: number;
  yvar: number;
  dfX: number;
  dfY: number;
}

const OPTIONS = ['alpha', 'alternative', 'ratio'];

function deviationOf(name: string, x: Sample): [stdev: number, df: number] {
  const { n, spread } = centre(finiteOf('vartest', name, x, 2));
  return [spread * Math.sqrt(n / (n - 1)), n - 1];
}

/** Tests the ratio of the variances of two normal samples, by the F distribution. */
function vartest(x: Sample, y: Sample, options?: Options): Result {
  options = testOptionsOf('vartest', options, OPTIONS);
  const alpha = alphaOf('vartest', options);
  const alternative = alternativeOf('vartest', options);
  const ratio = options?.ratio === undefined ? 1 : positiveOf('vartest', 'options.ratio', options.ratio);
  const [[xStdev, dfX], [yStdev, dfY]] = [deviationOf('x', x), deviationOf('y', y)];
  // From the deviations, as a variance may be out of range.
  const estimate = (xStdev / yStdev) ** 2;
  const statistic = estimate / ratio;
  const pValue = sidedPValue(
    alternative,
    fTail(statistic, dfX, dfY, false, false),
    fTail(statistic, dfX, dfY, true, false),
  );
  const p = alternative === 'two-sided' ? alpha / 2 : alpha;
  const claim = claimOf('the ratio of the variances', alternative, ratio);
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    ci: [
      alternative === 'less' ? 0 : estimate / fQuantile(p, dfX, dfY, true),
      alternative === 'greater' ? Infinity : estimate / fQuantile(p, dfX, dfY, false),
    ],
    alternative,
    xvar: xStdev * xStdev,
    yvar: yStdev * yStdev,
    dfX,
    dfY,
    method: 'F test for comparing two variances',
    nullValue: ratio,
    print: (format) => report({ ...result, df: [dfX, dfY] }, format, claim, [['variances', result.xvar, result.yvar]]),
  };
  return result;
}

export { vartest as default, vartest };
