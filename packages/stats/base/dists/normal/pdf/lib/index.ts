import { type Density, densityOf, normalDensity } from '@numlet/base-distributions';

/**
 * The probability density function of the normal distribution. `mu` is the mean, and `sigma` the standard deviation, at
 * least 0. At 0 all the probability is at `mu`.
 */
const pdf: Density<[mu: number, sigma: number]> = /* @__PURE__ */ densityOf(
  'normal.pdf',
  ['x', 'mu', 'sigma'],
  normalDensity,
);

export { pdf as default, pdf };
