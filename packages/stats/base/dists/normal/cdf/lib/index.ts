import { type Cdf, cdfOf, normalTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the normal distribution. `mu` is the mean, and `sigma` the standard
 * deviation, at least 0. At 0 all the probability is at `mu`.
 */
const cdf: Cdf<[mu: number, sigma: number]> = /* @__PURE__ */ cdfOf('normal.cdf', ['x', 'mu', 'sigma'], normalTail);

export { cdf as default, cdf };
