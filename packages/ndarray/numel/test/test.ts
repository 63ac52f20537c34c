import numelOf from '@numlet/ndarray-numel';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView, valuesOf } from '@numlet/testing/ndarray';

test('numel reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 2; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      t.deepEqual([numelOf(x), numelOf(foreign(x))], [valuesOf(x).length, valuesOf(x).length]);
    }
  }
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, { shape: [-1] }]) throws(t, () => numelOf(bad), TypeError);
});
