import { lognormalQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the lognormal distribution. `mu` and `sigma` are the mean and the standard deviation of the
 * logarithm. `sigma` is positive and finite.
 */
const quantile: Quantile<[mu: number, sigma: number]> = /* @__PURE__ */ quantileOf(
  'lognormal.quantile',
  ['p', 'mu', 'sigma'],
  lognormalQuantile,
);

export { quantile as default, quantile };
