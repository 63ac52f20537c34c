import { real, betaln as unchecked } from '@numlet/base-special';

/** The natural logarithm of the beta function. */
function betaln(a: number, b: number): number {
  return unchecked(real('betaln', 'a', a), real('betaln', 'b', b));
}

export { betaln as default, betaln };
