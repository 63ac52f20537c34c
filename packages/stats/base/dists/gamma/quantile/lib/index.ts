import { gammaQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the gamma distribution. `alpha` is the shape, at least 0, and `beta` the rate, which is 1
 * over the scale, and positive. Both are finite. At a shape of 0 all the probability is at 0.
 */
const quantile: Quantile<[alpha: number, beta: number]> = /* @__PURE__ */ quantileOf(
  'gamma.quantile',
  ['p', 'alpha', 'beta'],
  gammaQuantile,
);

export { quantile as default, quantile };
