import { type Density, densityOf, lognormalDensity } from '@numlet/base-distributions';

/**
 * The probability density function of the lognormal distribution. `mu` and `sigma` are the mean and the standard
 * deviation of the logarithm. `sigma` is positive and finite.
 */
const pdf: Density<[mu: number, sigma: number]> = /* @__PURE__ */ densityOf(
  'lognormal.pdf',
  ['x', 'mu', 'sigma'],
  lognormalDensity,
);

export { pdf as default, pdf };
