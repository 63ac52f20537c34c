import empty from '@numlet/ndarray-empty';
import { test, throws } from '@numlet/testing';
import { ALL_DTYPES, bufferFrom, castAll, identical } from '@numlet/testing/ndarray';

test('every dtype gets a writable buffer of the right kind and size', (t) => {
  for (const dtype of ALL_DTYPES) {
    const x = empty([2, 3], { dtype, order: 'column-major', mode: 'wrap' });
    t.deepEqual([x.dtype, x.strides, x.data.length], [dtype, [1, 2], 6]);
    t.equal(x.data.constructor, bufferFrom(dtype, []).constructor);
    t.ok(identical(x.set(-1, -1, 1).get(1, 2), castAll(dtype, [1])[0]));
  }
  throws(t, () => empty([-1]), TypeError);
});
