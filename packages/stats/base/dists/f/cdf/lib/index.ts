import { type Cdf, cdfOf, fTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the F distribution. `d1` and `d2`, the degrees of freedom of the numerator
 * and the denominator, are positive. Infinity gives the limit.
 */
const cdf: Cdf<[d1: number, d2: number]> = /* @__PURE__ */ cdfOf('f.cdf', ['x', 'd1', 'd2'], fTail);

export { cdf as default, cdf };
