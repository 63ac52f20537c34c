import ndarray from '@numlet/ndarray-ctor';
import toArray from '@numlet/ndarray-to-array';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView, sameArray, subscriptsOf } from '@numlet/testing/ndarray';

test('the nested arrays hold each element at its subscripts', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand, 1));
      const nested = toArray(run % 2 ? x : foreign(x));
      sameArray(
        t,
        x,
        x.shape,
        subscriptsOf(x.shape).map((subscripts) => subscripts.reduce((list, i) => list[i], nested)),
      );
      t.equal(nested.flat(5).length, x.length);
    }
  }
});

test('rank 0 gives no elements, and too many throw', (t) => {
  t.deepEqual(toArray(zeros([])), []);
  throws(t, () => toArray(ndarray('generic', [1], [2 ** 30], [0], 0, 'row-major')), RangeError, /too large/);
  throws(t, () => toArray(1), TypeError);
});
