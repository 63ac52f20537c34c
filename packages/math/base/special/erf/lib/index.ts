import { real, erf as unchecked } from '@numlet/base-special';

/** The error function. */
function erf(x: number): number {
  return unchecked(real('erf', 'x', x));
}

export { erf as default, erf };
