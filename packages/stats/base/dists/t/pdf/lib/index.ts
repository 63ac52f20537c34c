import { type Density, densityOf, tDensity } from '@numlet/base-distributions';

/**
 * The probability density function of Student's t distribution. `v`, the degrees of freedom, is positive, and need not
 * be an integer. Infinity gives the normal distribution.
 */
const pdf: Density<[v: number]> = /* @__PURE__ */ densityOf('t.pdf', ['x', 'v'], tDensity);

export { pdf as default, pdf };
