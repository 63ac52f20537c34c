import broadcastArray from '@numlet/ndarray-broadcast-array';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, randomNarrower, randomShape, randomView, sameArray, valuesOf } from '@numlet/testing/ndarray';

test('the view repeats the elements, and leaves x writable', (t) => {
  const rand = random(1);
  for (const dtype of [...ALL_DTYPES, ...ALL_DTYPES, ...ALL_DTYPES]) {
    const shape = randomShape(rand);
    const x = randomView(rand, dtype, randomNarrower(rand, shape));
    const y = broadcastArray(x, shape);
    sameArray(t, y, shape, valuesOf(x, shape));
    t.ok(y.data === x.data && y.flags.READONLY && !x.flags.READONLY);
  }
});

test('a shape that does not fit throws', (t) => {
  for (const shape of [[], [3], [1], [2, 0], [1e10, 2]]) throws(t, () => broadcastArray(zeros(2), shape), RangeError);
  throws(t, () => broadcastArray(zeros(2), [-2]), TypeError);
});
