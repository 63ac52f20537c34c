import { real, maxabs as unchecked } from '@numlet/base-special';

/** The greater of two absolute values. */
function maxabs(x: number, y: number): number {
  return unchecked(real('maxabs', 'x', x), real('maxabs', 'y', y));
}

export { maxabs as default, maxabs };
