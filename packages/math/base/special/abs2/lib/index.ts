import { real, abs2 as unchecked } from '@numlet/base-special';

/** The square of the absolute value of a number. */
function abs2(x: number): number {
  return unchecked(real('abs2', 'x', x));
}

export { abs2 as default, abs2 };
