import { real, binomcoefln as unchecked } from '@numlet/base-special';

/** The natural logarithm of the absolute value of the binomial coefficient. */
function binomcoefln(n: number, k: number): number {
  return unchecked(real('binomcoefln', 'n', n), real('binomcoefln', 'k', k));
}

export { binomcoefln as default, binomcoefln };
