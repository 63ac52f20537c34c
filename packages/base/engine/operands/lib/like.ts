import { readOptions } from '@numlet/base-input';
import { type ArrayOptions, allocateFrom, type DType, type Shape, type View } from '@numlet/base-ndarray';
import { arrayOf } from './read.js';

export interface LikeOptions<D extends DType = DType> extends ArrayOptions<D> {
  shape?: Shape | number;
}

/** Allocates zeros with the shape, dtype and order of `x`, where the options give no other. */
export function allocateLike(routine: string, x: unknown, options: LikeOptions | undefined, kinds?: string): View {
  const model = arrayOf(routine, 'x', x);
  const {
    shape = model.shape,
    dtype = model.dtype,
    order = model.order,
  } = readOptions(routine, options, ['shape', 'dtype', 'order']) ?? {};
  return allocateFrom(routine, shape, { dtype, order }, kinds);
}
