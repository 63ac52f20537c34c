import fill from '@numlet/ndarray-fill';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  castAll,
  foreign,
  randomShape,
  randomValue,
  randomView,
  sameArray,
  writes,
} from '@numlet/testing/ndarray';

test('only the elements of the view are set', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const [value] = castAll(dtype, [randomValue(rand, dtype)]);
      writes(t, x, new Array(x.length).fill(value), () => fill(run % 2 ? x : foreign(x), value));
    }
  }
});

test('a value must fit the dtype', (t) => {
  sameArray(t, fill(zeros(40, { dtype: 'complex64' }), 0.1), [40], new Array(40).fill(0.1));
  for (const value of [128, 0.5, true, '1']) throws(t, () => fill(zeros(1, { dtype: 'int8' }), value), TypeError);
  throws(t, () => fill(zeros(1, { readonly: true }), 1), TypeError, /read-only/);
});
