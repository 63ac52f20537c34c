import ndims from '@numlet/ndarray-ndims';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('ndims reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const own = randomView(rand, dtype, randomShape(rand));
    for (const x of [own, foreign(own)]) t.equal(ndims(x), own.shape.length);
  }
});

test('ndims reads plain data, and a bare shape', (t) => {
  t.deepEqual([[[1], [2]], new Int8Array(2), { shape: [] }].map(ndims), [2, 1, 0]);
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, {}, { shape: [-1] }]) throws(t, () => ndims(bad), TypeError, /^ndims: x/);
});
