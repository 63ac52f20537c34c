import { real, log1pmx as unchecked } from '@numlet/base-special';

/** ln(1 + x) - x, with no cancellation near 0. */
function log1pmx(x: number): number {
  return unchecked(real('log1pmx', 'x', x));
}

export { log1pmx as default, log1pmx };
