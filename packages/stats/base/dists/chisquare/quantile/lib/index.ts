import { chisquareQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the chi-squared distribution. `k`, the degrees of freedom, is finite and at least 0, and
 * need not be an integer. At 0 all the probability is at 0.
 */
const quantile: Quantile<[k: number]> = /* @__PURE__ */ quantileOf('chisquare.quantile', ['p', 'k'], chisquareQuantile);

export { quantile as default, quantile };
