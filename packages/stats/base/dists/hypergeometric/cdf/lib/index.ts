import { type Cdf, cdfOf, hypergeometricTail } from '@numlet/base-distributions';

/**
 * The cumulative distribution function of the hypergeometric distribution. Of `N` items `K` are successes, and `n` are
 * drawn without replacement. All are whole numbers, with `K` and `n` at most `N`, and `N` at most 2^53.
 */
const cdf: Cdf<[N: number, K: number, n: number]> = /* @__PURE__ */ cdfOf(
  'hypergeometric.cdf',
  ['x', 'N', 'K', 'n'],
  hypergeometricTail,
);

export { cdf as default, cdf };
