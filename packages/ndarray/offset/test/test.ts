import offset from '@numlet/ndarray-offset';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('offset reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const own = randomView(rand, dtype, randomShape(rand));
    for (const x of [own, foreign(own)]) t.equal(offset(x), x.offset);
  }
});

test('without an offset, negative strides start from the far end', (t) => {
  t.deepEqual(
    [{ shape: [2, 3], strides: [-3, -1] }, { shape: [0], strides: [-1] }, { shape: [2] }].map(offset),
    [5, 0, 0],
  );
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, {}, [1], { shape: [1], strides: 1 }])
    throws(t, () => offset(bad), TypeError, /^offset: x/);
});
