import { real, gcd as unchecked } from '@numlet/base-special';

/** The greatest common divisor of two integers. */
function gcd(a: number, b: number): number {
  return unchecked(real('gcd', 'a', a), real('gcd', 'b', b));
}

export { gcd as default, gcd };
