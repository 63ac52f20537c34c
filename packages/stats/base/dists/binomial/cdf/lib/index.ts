import { binomialTail, type Cdf, cdfOf } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the binomial distribution. There are `n` trials, a whole number, and each
 * succeeds with the probability `p`.
 */
const cdf: Cdf<[n: number, p: number]> = /* @__PURE__ */ cdfOf('binomial.cdf', ['x', 'n', 'p'], binomialTail);

export { cdf as default, cdf };
