import { real, binomcoef as unchecked } from '@numlet/base-special';

/** The binomial coefficient: the number of ways to choose `k` of `n` things. */
function binomcoef(n: number, k: number): number {
  return unchecked(real('binomcoef', 'n', n), real('binomcoef', 'k', k));
}

export { binomcoef as default, binomcoef };
