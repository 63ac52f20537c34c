import { real, erfc as unchecked } from '@numlet/base-special';

/** The complementary error function, 1 - erf(x). */
function erfc(x: number): number {
  return unchecked(real('erfc', 'x', x));
}

export { erfc as default, erfc };
