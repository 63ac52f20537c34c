import { type Density, densityOf, weibullDensity } from '@numlet/base-distributions';

/**
 * The probability density function of the Weibull distribution. The shape `k` and the scale `lambda` are positive and
 * finite.
 */
const pdf: Density<[k: number, lambda: number]> = /* @__PURE__ */ densityOf(
  'weibull.pdf',
  ['x', 'k', 'lambda'],
  weibullDensity,
);

export { pdf as default, pdf };
