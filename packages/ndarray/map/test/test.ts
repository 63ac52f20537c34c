import map from '@numlet/ndarray-map';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  foreign,
  pick,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  valuesOf,
} from '@numlet/testing/ndarray';

test('the result holds what the callback returns, in any dtype', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand));
      const to = pick(rand, ALL_DTYPES);
      const y = map(run % 2 ? x : foreign(x), { dtype: to }, (value) => value);
      sameArray(t, y, x.shape, valuesOf(x));
      t.deepEqual([y.dtype, y.order, map(x, () => 0).dtype], [to, x.order, dtype]);
      t.deepEqual(valuesOf(map(x, { dtype: 'generic' }, (_, subscripts) => subscripts)), subscriptsOf(x.shape));
    }
  }
});

test('the callback gets the array and thisArg, and must be a function', (t) => {
  const x = zeros(1, { dtype: 'generic' });
  const [self, given] = map(
    x,
    function (...args) {
      return [this, args[2]];
    },
    t,
  ).get(0);
  t.ok(self === t && given === x);
  t.equal(map(zeros(1), () => 'a').get(0), NaN);
  for (const args of [[], [{}], [null, Math.abs], [{ dtype: 'float' }, Math.abs]])
    throws(t, () => map(x, ...args), TypeError);
});
