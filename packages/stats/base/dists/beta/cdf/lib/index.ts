import { betaTail, type Cdf, cdfOf } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the beta distribution. The shapes `alpha` and `beta` are positive and finite.
 */
const cdf: Cdf<[alpha: number, beta: number]> = /* @__PURE__ */ cdfOf('beta.cdf', ['x', 'alpha', 'beta'], betaTail);

export { cdf as default, cdf };
