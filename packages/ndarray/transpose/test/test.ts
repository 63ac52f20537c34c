import empty from '@numlet/ndarray-empty';
import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import { ALL_DTYPES, foreign, randomShape, randomView, sameArray, subscriptsOf } from '@numlet/testing/ndarray';

test('the last two subscripts change places', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 4; run++) {
      const x = randomView(rand, dtype, randomShape(rand, 2));
      const swap = (list) => list.with(-1, list.at(-2)).with(-2, list.at(-1));
      const y = transpose(run % 2 ? x : foreign(x));
      sameArray(
        t,
        y,
        swap(x.shape),
        subscriptsOf(swap(x.shape)).map((list) => x.get(...swap(list))),
      );
      t.ok(y.data === x.data && y.flags.READONLY && !x.flags.READONLY);
    }
  }
});

test('a view of a new bool array shares its buffer, and rank 1 throws', (t) => {
  const x = empty([1, 1], { dtype: 'bool' });
  t.equal(transpose(x).data, x.data);
  throws(t, () => transpose(zeros(2)), RangeError);
});
