import { real, cospi as unchecked } from '@numlet/base-special';

/** The cosine of π times a number. */
function cospi(x: number): number {
  return unchecked(real('cospi', 'x', x));
}

export { cospi as default, cospi };
