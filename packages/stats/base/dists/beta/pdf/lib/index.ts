import { betaDensity, type Density, densityOf } from '@numlet/base-distributions';

/**
 * The probability density function of the beta distribution. The shapes `alpha` and `beta` are positive and finite.
 */
const pdf: Density<[alpha: number, beta: number]> = /* @__PURE__ */ densityOf(
  'beta.pdf',
  ['x', 'alpha', 'beta'],
  betaDensity,
);

export { pdf as default, pdf };
