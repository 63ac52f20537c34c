import { type Cdf, cdfOf, chisquareTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the chi-squared distribution. `k`, the degrees of freedom, is finite and at
 * least 0, and need not be an integer. At 0 all the probability is at 0.
 */
const cdf: Cdf<[k: number]> = /* @__PURE__ */ cdfOf('chisquare.cdf', ['x', 'k'], chisquareTail);

export { cdf as default, cdf };
