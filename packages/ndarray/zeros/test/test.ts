import zeros from '@numlet/ndarray-zeros';
import { test, throws } from '@numlet/testing';
import { bufferFrom, NUMERIC_DTYPES, ORDERS, sameArray } from '@numlet/testing/ndarray';

test('every numeric dtype gives zeros in its own kind of buffer', (t) => {
  for (const dtype of NUMERIC_DTYPES) {
    const x = zeros([2, 3], { dtype });
    sameArray(t, x, [2, 3], new Array(6).fill(0));
    t.equal(x.data.constructor, bufferFrom(dtype, []).constructor);
  }
  t.deepEqual(
    ORDERS.map((order) => zeros([2, 3, 4], { order }).strides),
    [
      [12, 4, 1],
      [1, 2, 6],
    ],
  );
  t.deepEqual(
    [[], 3, [0, 2], new Int32Array([2])].map((shape) => zeros(shape).length),
    [1, 3, 0, 2],
  );
});

test('bad and enormous shapes throw', (t) => {
  for (const shape of [undefined, -1, [1.5], [Infinity], '2']) throws(t, () => zeros(shape), TypeError);
  for (const shape of [2 ** 33, [1e6, 1e6], [0, 1e300, 1e300]]) throws(t, () => zeros(shape), RangeError, /too large/);
  throws(t, () => zeros(1e9, { dtype: 'generic' }), RangeError, /too large/);
  throws(t, () => zeros(1, { dtype: 'bool' }), TypeError);
});
