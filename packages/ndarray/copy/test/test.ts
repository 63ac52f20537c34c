import array from '@numlet/ndarray-array';
import copy from '@numlet/ndarray-copy';
import zeros from '@numlet/ndarray-zeros';
import { random, test, testBackends, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  foreign,
  ORDERS,
  pick,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
} from '@numlet/testing/ndarray';

testBackends('a copy has the same values in contiguous memory of its own', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const order = pick(rand, [undefined, ...ORDERS]);
      const y = copy(run % 2 ? x : foreign(x), { order });
      sameArray(t, y, x.shape, valuesOf(x));
      t.deepEqual([y.dtype, y.order, y.data.length, y.data === x.data], [dtype, order ?? x.order, x.length, false]);
    }
  }
});

test('the dtype may widen, or narrow to a float', (t) => {
  sameArray(t, copy(array([0.1]), { dtype: 'complex64' }), [1], [0.1]);
  t.notOk(copy(zeros(1, { readonly: true })).flags.READONLY);
  for (const dtype of ['int32', 'bool', 'float']) throws(t, () => copy(zeros(1), { dtype }), TypeError);
});
