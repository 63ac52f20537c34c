import fillBy from '@numlet/ndarray-fill-by';
import zeros from '@numlet/ndarray-zeros';
import { random, test, throws } from '@numlet/testing';
import {
  ALL_DTYPES,
  foreign,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

test('each element becomes what the callback returns for its value and subscripts', (t) => {
  const rand = random(1);
  for (const dtype of ALL_DTYPES) {
    for (let run = 0; run < 8; run++) {
      const x = randomView(rand, dtype, randomShape(rand), { writable: true });
      const next = (value, subscripts) => subscripts.reduce((sum, i) => 2 * sum + i, Number(value.re ?? value));
      const all = subscriptsOf(x.shape);
      writes(
        t,
        x,
        valuesOf(x).map((value, k) => next(value, all[k])),
        () => fillBy(run % 2 ? x : foreign(x), next),
      );
    }
  }
});

test('the callback sees earlier results, the array and thisArg', (t) => {
  const x = fillBy(
    zeros(4, { dtype: 'int8' }),
    function (_, [i], self) {
      return i === 0 ? 1 : this.factor * self.get(i - 1);
    },
    { factor: 3 },
  );
  sameArray(t, x, [4], [1, 3, 9, 27]);
  throws(t, () => fillBy(x, 1), TypeError);
  throws(t, () => fillBy(zeros(1, { readonly: true }), () => 1), TypeError, /read-only/);
});
