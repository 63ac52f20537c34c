import unique from '@numlet/ndarray-unique';
import zeros from '@numlet/ndarray-zeros';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, sameArray, valuesOf } from '@numlet/testing/ndarray';
import { randomCase, sorted } from '../../../base/families/stats/order/test/data.ts';

testBackends('unique agrees with a Set on random views', (t) => {
  const rand = random(5);
  for (let k = 0; k < 40; k++) {
    const { x } = randomCase(rand);
    const [y, expected] = [unique(x), Array.from(sorted([...new Set(valuesOf(x))]))];
    t.equal(y.dtype, x.dtype);
    sameArray(t, y, [expected.length], expected, describeView(x), (a, b) => a === b || Object.is(a, b));
  }
});

test('unique has one zero and one missing value, and keeps the kind of array', (t) => {
  same(t, unique([0, NaN, -0, Infinity, NaN, Infinity]), [0, Infinity, NaN]);
  same(t, unique([-0, -0]), [-0]);
  t.deepEqual(unique(['b', null, 'a', 'b', null]), ['a', 'b', null]);
  t.deepEqual(unique([true, false, true]), [false, true]);
  t.deepEqual(unique(Uint8Array.of(2, 2, 1)), Uint8Array.of(1, 2));
  t.deepEqual(unique([]), []);
  sameArray(
    t,
    unique([
      [2, 1],
      [1, 2],
    ]),
    [2],
    [1, 2],
  );
});

test('unique refuses bad input', (t) => {
  throws(t, () => unique(null), TypeError, /^unique: x must be/);
  throws(t, () => unique(zeros([1], { dtype: 'complex128' })), TypeError, /the dtype of x/);
  throws(t, () => unique([1, '1']), TypeError, /a string/);
  for (const key of ['return_counts', 'axis']) throws(t, () => unique([1], { [key]: 0 }), TypeError, /no option/);
});
