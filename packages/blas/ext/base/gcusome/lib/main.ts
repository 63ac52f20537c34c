import { checkInteger } from '@numlet/base-check';
import { type Collection, checkCollection, checkStrided } from '@numlet/base-strided';
import { fill, find } from './generated/indexed.plain.js';
import { cusome, isPlain } from './ndarray.js';

/** Sets element i of `out` to whether `k` or more of the first i + 1 elements of `x` are truthy, and returns `out`. */
export function gcusome<Out extends Collection<unknown>>(
  N: number,
  k: number,
  x: Collection<unknown>,
  strideX: number,
  out: Out,
  strideOut: number,
): Out {
  checkInteger('gcusome', 'k', k);
  const plain = isPlain(x) && isPlain(out);
  if (!plain) {
    checkCollection('gcusome', 'x', x);
    checkCollection('gcusome', 'out', out);
  }
  const offsetX = checkStrided('gcusome', 'x', x.length, N, strideX);
  const offsetOut = checkStrided('gcusome', 'out', out.length, N, strideOut);
  if (plain) fill(N, find(N, k, x, strideX, offsetX), out, strideOut, offsetOut);
  else cusome(N, k, x, strideX, offsetX, out, strideOut, offsetOut);
  return out;
}
