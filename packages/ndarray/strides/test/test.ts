import strides from '@numlet/ndarray-strides';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('strides reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const own = randomView(rand, dtype, randomShape(rand));
    for (const x of [own, foreign(own)]) t.deepEqual(strides(x), [...x.strides]);
  }
});

test('a bare shape is contiguous, and the result is a copy', (t) => {
  t.deepEqual([{ shape: [2, 3] }, { shape: [2, 3], order: 'column-major' }, { shape: [] }].map(strides), [
    [3, 1],
    [1, 2],
    [0],
  ]);
  const x = { shape: [2], strides: [1] };
  t.notEqual(strides(x), x.strides);
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, {}, [1], { strides: [0.5] }])
    throws(t, () => strides(bad), TypeError, /^strides: x/);
});
