import { real, powm1 as unchecked } from '@numlet/base-special';

/** b to the power x, less 1, with no cancellation where the power is near 1. */
function powm1(b: number, x: number): number {
  return unchecked(real('powm1', 'b', b), real('powm1', 'x', x));
}

export { powm1 as default, powm1 };
