import { real, erfinv as unchecked } from '@numlet/base-special';

/** The inverse of the error function. */
function erfinv(x: number): number {
  return unchecked(real('erfinv', 'x', x));
}

export { erfinv as default, erfinv };
