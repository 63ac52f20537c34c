import ndarray from '@numlet/ndarray-base-ctor';
import { test, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';

test('it makes an ndarray over the buffer, and checks that it fits', (t) => {
  sameArray(t, new ndarray('generic', [1, 2, 3, 4], [2, 2], [1, 2], 0, 'column-major'), [2, 2], [1, 3, 2, 4]);
  throws(t, () => ndarray('generic', [1], [2], [1], 0, 'row-major'), RangeError);
});
