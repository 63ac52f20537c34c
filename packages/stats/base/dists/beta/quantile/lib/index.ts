import { betaQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the beta distribution. The shapes `alpha` and `beta` are positive and finite.
 */
const quantile: Quantile<[alpha: number, beta: number]> = /* @__PURE__ */ quantileOf(
  'beta.quantile',
  ['p', 'alpha', 'beta'],
  betaQuantile,
);

export { quantile as default, quantile };
