import { fQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the F distribution. `d1` and `d2`, the degrees of freedom of the numerator and the
 * denominator, are positive. Infinity gives the limit.
 */
const quantile: Quantile<[d1: number, d2: number]> = /* @__PURE__ */ quantileOf(
  'f.quantile',
  ['p', 'd1', 'd2'],
  fQuantile,
);

export { quantile as default, quantile };
