import { poissonQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the Poisson distribution. `lambda` is the mean. It is finite and at least 0.
 */
const quantile: Quantile<[lambda: number]> = /* @__PURE__ */ quantileOf(
  'poisson.quantile',
  ['p', 'lambda'],
  poissonQuantile,
);

export { quantile as default, quantile };
