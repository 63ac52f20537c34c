import { real, minabs as unchecked } from '@numlet/base-special';

/** The lesser of two absolute values. */
function minabs(x: number, y: number): number {
  return unchecked(real('minabs', 'x', x), real('minabs', 'y', y));
}

export { minabs as default, minabs };
