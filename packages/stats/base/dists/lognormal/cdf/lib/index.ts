import { type Cdf, cdfOf, lognormalTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the lognormal distribution. `mu` and `sigma` are the mean and the standard
 * deviation of the logarithm. `sigma` is positive and finite.
 */
const cdf: Cdf<[mu: number, sigma: number]> = /* @__PURE__ */ cdfOf(
  'lognormal.cdf',
  ['x', 'mu', 'sigma'],
  lognormalTail,
);

export { cdf as default, cdf };
