import argsort from '@numlet/blas-ext-argsort';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, sameArray, slowScan } from '@numlet/testing/ndarray';
import {
  compare,
  hardNumber,
  identical,
  once,
  PATTERNS,
  patterned,
  randomCase,
} from '../../../../base/families/stats/order/test/data.ts';

const slow = (x) => Array.from(x, (_, i) => i).sort((i, j) => compare(x[i], x[j]));

testBackends('argsort agrees with a stable sort on random views', (t) => {
  const rand = random(4);
  for (let k = 0; k < 50; k++) {
    const { x } = randomCase(rand, { minRank: 1 });
    const dim = Math.floor(rand() * x.ndims);
    const y = k % 4 ? argsort(x, { dim }) : argsort(x);
    t.equal(y.dtype, 'int32');
    sameArray(t, y, x.shape, slowScan(x, [k % 4 ? dim : -1], slow), describeView(x));
  }
});

testBackends('argsort is stable, and orders zeros, infinities and NaN', (t) => {
  const values = fc.array(hardNumber, { maxLength: 200, size: 'max' });
  property(
    t,
    fc.property(values, (x) => identical(argsort(x), slow(x))),
    40,
  );
});

const patterns = once(() =>
  Object.keys(PATTERNS).map((name) => {
    const x = patterned(name, name === 'neighbours among extremes' ? 70_001 : 2500);
    return [name, x, slow(x)];
  }),
);

testBackends('argsort takes hard patterns, and values that differ only in their last bits', (t) => {
  for (const [name, x, expected] of patterns()) same(t, argsort(x), expected, name);
});

test('argsort takes plain data of any kind', (t) => {
  t.deepEqual(argsort([2, null, 1]), Int32Array.of(2, 0, 1));
  same(t, argsort(['b', 'a', 'b', 'a']), [1, 3, 0, 2]);
  same(t, argsort(array([true, false, true], { dtype: 'bool' })).data, [1, 0, 2]);
  same(t, argsort([]), []);
  sameArray(
    t,
    argsort(
      [
        [2, 1],
        [0, 3],
      ],
      { dims: [0] },
    ),
    [2, 2],
    [1, 0, 0, 1],
  );
});

test('argsort refuses bad input', (t) => {
  throws(t, () => argsort(1), TypeError, /^argsort: x must be/);
  throws(t, () => argsort([1], -1), TypeError, /options/);
  throws(t, () => argsort([1], { axis: 0 }), TypeError, /use dim/);
  throws(t, () => argsort([1], { descending: true }), TypeError, /negate x/);
  throws(t, () => argsort([1], { dim: 1 }), RangeError, /dim/);
  throws(t, () => argsort([1, 'a']), TypeError, /a string/);
  const long = ndarray('float64', new Float64Array(1), [2 ** 31], [0], 0, 'row-major');
  throws(t, () => argsort(long), RangeError, /below 2\^31/);
});
