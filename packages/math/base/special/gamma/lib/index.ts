import { real, gamma as unchecked } from '@numlet/base-special';

/** The gamma function. */
function gamma(x: number): number {
  return unchecked(real('gamma', 'x', x));
}

export { gamma as default, gamma };
