import { typeError } from '@numlet/base-check';
import { normalQuantile, normalTail, tTail } from '@numlet/base-distributions';
import {
  alphaOf,
  alternativeOf,
  centre,
  checkPaired,
  claimOf,
  finiteOf,
  finiteOption,
  intervalOf,
  report,
  rescale,
  type Sample,
  type SidedOptions,
  type SidedResult,
  symmetricPValue,
  testOptionsOf,
} from '@numlet/base-inference';
import { productsFloat64 } from '@numlet/base-sums';

interface Options extends SidedOptions {
  /** The correlation under the null hypothesis, by default 0. */
  rho?: number;
}

interface Result extends SidedResult {
  /** The confidence interval of the correlation, by Fisher's transform. */
  ci: [number, number];
  nullValue: number;
  /** The correlation of the sample. */
  pcorr: number;
}

const OPTIONS = ['alpha', 'alternative', 'rho'];

/** The correlation r, and 1 - r^2. Where that would cancel, it is the share of y that a fitted line leaves. */
function correlate(x: Float64Array, y: Float64Array): [r: number, unexplained: number] {
  // Scaled first, so that the moments are those of the deviations that are left.
  rescale(x);
  rescale(y);
  const { n, rest: restX, spread: spreadX } = centre(x);
  const { rest: restY, spread: spreadY } = centre(y);
  const r = productsFloat64(n, restX, x, 1, 0, restY, y, 1, 0, n) / (spreadX * spreadY);
  if (!(Math.abs(r) > 0.9)) return [r, 1 - r * r];
  const slope = (r * spreadY) / spreadX;
  for (let i = 0; i < n; i++) y[i] -= slope * x[i];
  const unexplained = (centre(y).spread / spreadY) ** 2;
  // Less than this is the rounding of the line itself.
  return unexplained < 1e-30 ? [Math.sign(r), 0] : [Math.sign(r) * Math.sqrt(1 - unexplained), unexplained];
}

/** Tests the Pearson correlation of paired samples. */
function pcorrtest(x: Sample, y: Sample, options?: Options): Result {
  options = testOptionsOf('pcorrtest', options, OPTIONS);
  const alpha = alphaOf('pcorrtest', options);
  const alternative = alternativeOf('pcorrtest', options);
  const rho = finiteOption('pcorrtest', 'rho', options?.rho, 0);
  if (Math.abs(rho) > 1) throw typeError('pcorrtest', 'options.rho', 'a correlation, from -1 to 1', rho);
  const xs = finiteOf('pcorrtest', 'x', x, rho === 0 ? 3 : 4);
  const ys = finiteOf('pcorrtest', 'y', y, 0);
  const n = xs.length;
  checkPaired('pcorrtest', 'y', ys, n);

  const [pcorr, unexplained] = correlate(xs, ys);
  const ratio = pcorr / Math.sqrt(unexplained);
  // This is atanh(r), without the subtraction from 1.
  const z = Math.asinh(ratio);
  const error = 1 / Math.sqrt(n - 3);
  const statistic = rho === 0 ? ratio * Math.sqrt(n - 2) : (z - Math.atanh(rho)) / error;
  const pValue = symmetricPValue(alternative, statistic, (t) =>
    rho === 0 ? tTail(t, n - 2, true, false) : normalTail(t, 0, 1, true, false),
  );
  // Three pairs put no bound on the correlation.
  const [low, high] =
    n === 3 ? [-Infinity, Infinity] : intervalOf(alternative, alpha, z, (p) => normalQuantile(p, 0, error, true));
  const result: Result = {
    rejected: pValue <= alpha,
    alpha,
    pValue,
    statistic,
    ci: [Math.tanh(low), Math.tanh(high)],
    alternative,
    method:
      rho === 0
        ? 't-test for Pearson correlation coefficient'
        : "Fisher's z transform test for Pearson correlation coefficient",
    nullValue: rho,
    pcorr,
    print: (format) => report(result, format, claimOf('the correlation', alternative, rho), [['correlation', pcorr]]),
  };
  return result;
}

export { pcorrtest as default, pcorrtest };
