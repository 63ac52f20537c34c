import { chisquareDensity, type Density, densityOf } from '@numlet/base-distributions';

/**
 * The probability density function of the chi-squared distribution. `k`, the degrees of freedom, is finite and at least
 * 0, and need not be an integer. At 0 all the probability is at 0.
 */
const pdf: Density<[k: number]> = /* @__PURE__ */ densityOf('chisquare.pdf', ['x', 'k'], chisquareDensity);

export { pdf as default, pdf };
