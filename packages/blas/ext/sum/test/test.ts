import sum from '@numlet/blas-ext-sum';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { close, exactSum, random, test, testBackends, throws } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';
import * as oracles from '../../../../base/engine/reduce/test/oracles.ts';
import { gives, layouts, testReduction, testThreads } from '../../../../base/engine/reduce/test/suite.ts';

testReduction(sum, oracles.sum, { rule: 'sum', complex: true });
testThreads(sum, 2 * 2 ** -53);

testBackends('sum survives overflow on the way, and cancellation', (t) => {
  gives(t, sum, [1e308, 1e308, -1e308, 0], 1e308);
  gives(t, sum, [1e308, 1e308], Infinity);
  gives(t, sum, [1e308, 1e308, -Infinity, 1], -Infinity);
  gives(t, sum, [Infinity, 1], Infinity);
  gives(t, sum, [1, 1e100, 1, -1e100], 2);
  gives(t, sum, [3e38, 3e38, -3e38, 0], 3e38, { dtype: 'float32' });
});

testBackends('sum meets its error bound along every dimension', (t) => {
  const rand = random(1);
  const u = 2 ** -53;
  for (const dtype of ['float64', 'float32']) {
    const round = dtype === 'float32' ? Math.fround : Number;
    const half = Array.from({ length: 1500 }, () => round((rand() - 0.5) * 2 ** (40 * rand())));
    const lane = [...half, round(0.1), round(0.7), ...half.map((value) => -value)];
    const expected = exactSum(lane);
    const bound = u * expected + (lane.length * u) ** 2 * exactSum(lane.map(Math.abs));
    for (const [x, { dims }] of layouts(lane, dtype)) {
      for (const y of sum(x, { dims, dtype: 'float64' }).data) close(t, y, expected, bound, `${dtype} ${x.strides}`);
    }
  }
});

testBackends('a sum of floats loses no bit, on either side of the range in which they add exactly', (t) => {
  for (const length of [8, 64, 600]) {
    for (const gap of [20, 23, 24, 26, 27, 29, 30, 60, 140]) {
      // The last bit of the small value survives only if no addition was rounded.
      const small = Math.fround((1 + 2 ** -23) * 2 ** -gap);
      const large = new Array(length).fill(2 - 2 ** -23);
      const lane = [
        ...large.with(3, small).with(5, 0),
        ...large
          .with(3, 0)
          .with(5, 0)
          .map((value) => -value),
      ];
      for (const [x, { dims }] of layouts(lane, 'float32'))
        sameArray(t, sum(x, { dims, dtype: 'float64' }), [9], new Array(9).fill(small), `${length}, 2^-${gap}`);
    }
  }
});

test('a sum of integers wraps only into a dtype that was asked for', (t) => {
  const x = array(new Int32Array([2e9, 2e9]));
  t.equal(sum(x, { dtype: 'int32' }).get(), 4e9 - 2 ** 32);
  t.equal(sum(x, { dtype: 'float64' }).get(), 4e9);
});

test('a complex sum takes any buffer, and never drops its imaginary part', (t) => {
  const z = ndarray(
    'complex128',
    [
      { re: 1, im: 2 },
      { re: 3, im: 4 },
    ],
    [2],
    [1],
    0,
    'row-major',
  );
  sameArray(t, sum(z), [], [{ re: 4, im: 6 }]);
  throws(t, () => sum(z, { dtype: 'float64' }), TypeError, /complex result/);
  throws(t, () => sum.assign(z, zeros([])), TypeError, /complex result/);
  const ofRank = (rank) => array(z, { ndmin: rank });
  sameArray(t, sum(ofRank(31)), [], [{ re: 4, im: 6 }]);
  throws(t, () => sum(ofRank(32)), RangeError, /rank/);
});
