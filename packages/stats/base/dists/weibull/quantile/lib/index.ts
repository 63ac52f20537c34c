import { type Quantile, quantileOf, weibullQuantile } from '@numlet/base-distributions';

/**
 * The quantile function of the Weibull distribution. The shape `k` and the scale `lambda` are positive and finite.
 */
const quantile: Quantile<[k: number, lambda: number]> = /* @__PURE__ */ quantileOf(
  'weibull.quantile',
  ['p', 'k', 'lambda'],
  weibullQuantile,
);

export { quantile as default, quantile };
