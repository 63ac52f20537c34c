import eye from '@numlet/ndarray-eye';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, ORDERS, pick, sameArray, subscriptsOf } from '@numlet/testing/ndarray';

test('an element is one where its column is k beyond its row', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (const k of [-9, -1, 0, 2, 9]) {
      const shape = [pick(rand, [0, 1, 3, 4]), pick(rand, [1, 3, 5])];
      const expected = subscriptsOf(shape).map(([i, j]) => +(j - i === k));
      sameArray(t, eye(shape, { k, dtype, order: pick(rand, ORDERS) }), shape, expected);
    }
  }
  sameArray(t, eye(2), [2, 2], [1, 0, 0, 1]);
});

test('bad arguments are refused', (t) => {
  for (const args of [[], [-1], [1.5], [2, 3], [2, { k: 0.5 }], [2, { M: 3 }]])
    throws(t, () => eye(...args), TypeError, /^eye: /);
  throws(t, () => eye([2]), RangeError);
});
