import type { NDArrayLike } from '@numlet/base-ndarray';
import { checkCollection } from '@numlet/base-strided';

/** The array that holds the elements of an ndarray. */
function dataBuffer<X extends Pick<NDArrayLike, 'data'>>(x: X): X['data'] {
  const data = x?.data;
  checkCollection('dataBuffer', 'x.data', data);
  return data;
}

export { dataBuffer as default, dataBuffer };
