import { exponentialQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the exponential distribution. `lambda` is the rate, which is 1 over the mean. It is finite
 * and at least 0.
 */
const quantile: Quantile<[lambda: number]> = /* @__PURE__ */ quantileOf(
  'exponential.quantile',
  ['p', 'lambda'],
  exponentialQuantile,
);

export { quantile as default, quantile };
