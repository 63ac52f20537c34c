import { real, factorial as unchecked } from '@numlet/base-special';

/** The factorial, or Γ(x + 1) for a number that is no integer. */
function factorial(x: number): number {
  return unchecked(real('factorial', 'x', x));
}

export { factorial as default, factorial };
