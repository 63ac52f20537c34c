import { type Density, densityOf, gammaDensity } from '@numlet/base-distributions';

/**
 * The probability density function of the gamma distribution. `alpha` is the shape, at least 0, and `beta` the rate,
 * which is 1 over the scale, and positive. Both are finite. At a shape of 0 all the probability is at 0.
 */
const pdf: Density<[alpha: number, beta: number]> = /* @__PURE__ */ densityOf(
  'gamma.pdf',
  ['x', 'alpha', 'beta'],
  gammaDensity,
);

export { pdf as default, pdf };
