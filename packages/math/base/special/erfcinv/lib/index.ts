import { real, erfcinv as unchecked } from '@numlet/base-special';

/** The inverse of the complementary error function. */
function erfcinv(x: number): number {
  return unchecked(real('erfcinv', 'x', x));
}

export { erfcinv as default, erfcinv };
