import { type Cdf, cdfOf, weibullTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the Weibull distribution. The shape `k` and the scale `lambda` are positive
 * and finite.
 */
const cdf: Cdf<[k: number, lambda: number]> = /* @__PURE__ */ cdfOf('weibull.cdf', ['x', 'k', 'lambda'], weibullTail);

export { cdf as default, cdf };
