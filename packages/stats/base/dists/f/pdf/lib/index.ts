import { type Density, densityOf, fDensity } from '@numlet/base-distributions';

/**
 * The probability density function of the F distribution. `d1` and `d2`, the degrees of freedom of the numerator and
 * the denominator, are positive. Infinity gives the limit.
 */
const pdf: Density<[d1: number, d2: number]> = /* @__PURE__ */ densityOf('f.pdf', ['x', 'd1', 'd2'], fDensity);

export { pdf as default, pdf };
