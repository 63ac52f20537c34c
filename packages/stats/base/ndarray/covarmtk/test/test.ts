import fromScalar from '@numlet/ndarray-from-scalar';
import zeros from '@numlet/ndarray-zeros';
import covarmtk from '@numlet/stats-base-ndarray-covarmtk';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, foreign, pick, REAL_DTYPES, randomView, valuesOf } from '@numlet/testing/ndarray';

const scalars = (...values) => values.map((value) => fromScalar(value));

testBackends('covarmtk agrees with the definition on random views', (t) => {
  const rand = random(1);
  for (const dtype of [...REAL_DTYPES, 'generic', 'float64', 'float64']) {
    for (const N of [2, 7, 700]) {
      // Small values, so that every product and sum is exact.
      const value = () => Math.floor(rand() * 40) / 4;
      const [x, y] = [dtype, pick(rand, [dtype, 'float64'])].map((own) => randomView(rand, own, [N], { value }));
      const ys = valuesOf(y);
      const sum = valuesOf(x).reduce((total, item, i) => total + (item - 0.5) * (ys[i] + 2), 0);
      t.equal(covarmtk([x, foreign(y), ...scalars(1, 0.5, -2)]), sum / (N - 1), describeView(x));
    }
  }
});

test('too few elements give NaN, and bad arguments throw', (t) => {
  const rest = scalars(1, 0, 0);
  same(
    t,
    [0, 1].map((N) => covarmtk([zeros(N), zeros(N), ...rest])),
    [NaN, NaN],
  );
  throws(t, () => covarmtk([zeros(2), zeros(3), ...rest]), RangeError, /length of y/);
  throws(t, () => covarmtk([zeros([2, 1]), zeros(2), ...rest]), RangeError, /rank of x/);
  throws(t, () => covarmtk([zeros(2, { dtype: 'complex128' }), zeros(2), ...rest]), TypeError);
  throws(t, () => covarmtk([zeros(2), zeros(2), ...scalars('1', 0, 0)]), TypeError, /correction/);
  throws(t, () => covarmtk([zeros(2), zeros(2)]), TypeError);
  throws(t, () => covarmtk(), TypeError);
});
