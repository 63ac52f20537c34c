import { normalQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the normal distribution. `mu` is the mean, and `sigma` the standard deviation, at least 0.
 * At 0 all the probability is at `mu`.
 */
const quantile: Quantile<[mu: number, sigma: number]> = /* @__PURE__ */ quantileOf(
  'normal.quantile',
  ['p', 'mu', 'sigma'],
  normalQuantile,
);

export { quantile as default, quantile };
