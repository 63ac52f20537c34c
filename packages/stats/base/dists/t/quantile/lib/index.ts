import { type Quantile, quantileOf, tQuantile } from '@numlet/base-distributions';

/**
 * The quantile function of Student's t distribution. `v`, the degrees of freedom, is positive, and need not be an
 * integer. Infinity gives the normal distribution.
 */
const quantile: Quantile<[v: number]> = /* @__PURE__ */ quantileOf('t.quantile', ['p', 'v'], tQuantile);

export { quantile as default, quantile };
