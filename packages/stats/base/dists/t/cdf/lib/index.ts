import { type Cdf, cdfOf, tTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of Student's t distribution. `v`, the degrees of freedom, is positive, and need
 * not be an integer. Infinity gives the normal distribution.
 */
const cdf: Cdf<[v: number]> = /* @__PURE__ */ cdfOf('t.cdf', ['x', 'v'], tTail);

export { cdf as default, cdf };
