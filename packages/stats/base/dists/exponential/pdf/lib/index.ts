import { type Density, densityOf, exponentialDensity } from '@numlet/base-distributions';

/**
 * The probability density function of the exponential distribution. `lambda` is the rate, which is 1 over the mean. It
 * is finite and at least 0.
 */
const pdf: Density<[lambda: number]> = /* @__PURE__ */ densityOf(
  'exponential.pdf',
  ['x', 'lambda'],
  exponentialDensity,
);

export { pdf as default, pdf };
