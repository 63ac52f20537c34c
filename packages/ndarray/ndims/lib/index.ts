import { checkShape, type NDArrayLike } from '@numlet/base-ndarray';
import { describing, type PlainInput } from '@numlet/base-operands';

/** The number of dimensions of an ndarray. */
function ndims(x: Pick<NDArrayLike, 'shape'> | { readonly ndims: number } | PlainInput): number {
  const stated = (x as { ndims?: unknown } | null)?.ndims;
  if (typeof stated === 'number') return stated;
  return checkShape('ndims', 'x.shape', (describing('ndims', x, 'shape') as NDArrayLike)?.shape).length;
}

export { ndims as default, ndims };
