import dataBuffer from '@numlet/ndarray-data-buffer';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView } from '@numlet/testing/ndarray';

test('dataBuffer reads the ndarrays of any library', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    const own = randomView(rand, dtype, randomShape(rand));
    for (const x of [own, foreign(own)]) t.equal(dataBuffer(x), x.data);
  }
});

test('anything else throws', (t) => {
  for (const bad of [undefined, null, 1, {}, [1], { data: 1 }])
    throws(t, () => dataBuffer(bad), TypeError, /^dataBuffer: x/);
});
