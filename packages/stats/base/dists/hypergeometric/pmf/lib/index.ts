import { type Density, densityOf, hypergeometricMass } from '@numlet/base-distributions';

/**
 * The probability mass function of the hypergeometric distribution. Of `N` items `K` are successes, and `n` are drawn
 * without replacement. All are whole numbers, with `K` and `n` at most `N`, and `N` at most 2^53.
 */
const pmf: Density<[N: number, K: number, n: number]> = /* @__PURE__ */ densityOf(
  'hypergeometric.pmf',
  ['x', 'N', 'K', 'n'],
  hypergeometricMass,
);

export { pmf as default, pmf };
