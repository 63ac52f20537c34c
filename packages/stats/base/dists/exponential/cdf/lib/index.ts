import { type Cdf, cdfOf, exponentialTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the exponential distribution. `lambda` is the rate, which is 1 over the mean.
 * It is finite and at least 0.
 */
const cdf: Cdf<[lambda: number]> = /* @__PURE__ */ cdfOf('exponential.cdf', ['x', 'lambda'], exponentialTail);

export { cdf as default, cdf };
