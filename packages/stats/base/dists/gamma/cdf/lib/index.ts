import { type Cdf, cdfOf, gammaTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the gamma distribution. `alpha` is the shape, at least 0, and `beta` the
 * rate, which is 1 over the scale, and positive. Both are finite. At a shape of 0 all the probability is at 0.
 */
const cdf: Cdf<[alpha: number, beta: number]> = /* @__PURE__ */ cdfOf('gamma.cdf', ['x', 'alpha', 'beta'], gammaTail);

export { cdf as default, cdf };
