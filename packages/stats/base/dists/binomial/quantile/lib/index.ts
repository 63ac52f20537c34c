import { binomialQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the binomial distribution. There are `n` trials, a whole number, and each succeeds with the
 * probability `p`.
 */
const quantile: Quantile<[n: number, p: number]> = /* @__PURE__ */ quantileOf(
  'binomial.quantile',
  ['r', 'n', 'p'],
  binomialQuantile,
);

export { quantile as default, quantile };
