import dtypeOf from '@numlet/ndarray-dtype';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('dtype reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 2; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      t.deepEqual([dtypeOf(x), dtypeOf(foreign(x))], [dtype, dtype]);
    }
  }
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, { dtype: [-1] }]) throws(t, () => dtypeOf(bad), TypeError);
});
