import { hypergeometricQuantile, type Quantile, quantileOf } from '@numlet/base-distributions';

/**
 * The quantile function of the hypergeometric distribution. Of `N` items `K` are successes, and `n` are drawn without
 * replacement. All are whole numbers, with `K` and `n` at most `N`, and `N` at most 2^53.
 */
const quantile: Quantile<[N: number, K: number, n: number]> = /* @__PURE__ */ quantileOf(
  'hypergeometric.quantile',
  ['p', 'N', 'K', 'n'],
  hypergeometricQuantile,
);

export { quantile as default, quantile };
