import shapeOf from '@numlet/ndarray-shape';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('shape reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 2; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      t.deepEqual([shapeOf(x), shapeOf(foreign(x))], [x.shape, x.shape]);
    }
  }
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, { shape: [-1] }]) throws(t, () => shapeOf(bad), TypeError);
});
