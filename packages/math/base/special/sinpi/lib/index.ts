import { real, sinpi as unchecked } from '@numlet/base-special';

/** The sine of π times a number, with no rounding of the product. */
function sinpi(x: number): number {
  return unchecked(real('sinpi', 'x', x));
}

export { sinpi as default, sinpi };
