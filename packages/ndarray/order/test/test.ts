import orderOf from '@numlet/ndarray-order';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('order reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 2; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      t.deepEqual([orderOf(x), orderOf(foreign(x))], [x.order, x.order]);
    }
  }
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, { order: [-1] }]) throws(t, () => orderOf(bad), TypeError);
});
