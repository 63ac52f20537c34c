import { binomialMass, type Density, densityOf } from '@numlet/base-distributions';

/**
 * The probability mass function of the binomial distribution. There are `n` trials, a whole number, and each succeeds
 * with the probability `p`.
 */
const pmf: Density<[n: number, p: number]> = /* @__PURE__ */ densityOf('binomial.pmf', ['x', 'n', 'p'], binomialMass);

export { pmf as default, pmf };
