import movingMedian from '@numlet/stats-moving-median';
import { random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, randomView, sameArray, slowScan, writes } from '@numlet/testing/ndarray';
import { median } from '../../../../base/engine/reduce/test/oracles.ts';
import { randomCase } from '../../../../base/families/stats/order/test/data.ts';

const slow = (window, minCount) => (lane) =>
  lane.map((_, i) => {
    const values = lane.slice(Math.max(i + 1 - window, 0), i + 1).filter((value) => !Number.isNaN(value));
    return values.length < minCount ? NaN : median(values);
  });

testBackends('movingMedian agrees with the reference on random views, and writes to any', (t) => {
  const rand = random(8);
  for (let k = 0; k < 25; k++) {
    const { x } = randomCase(rand, { minRank: 1 });
    const window = 1 + (k % 5);
    const options = { dim: Math.floor(rand() * x.ndims), minCount: Math.floor(rand() * (window + 1)) };
    const expected = slowScan(x, [options.dim], slow(window, options.minCount));
    sameArray(t, movingMedian(x, window, options), x.shape, expected, describeView(x));
    const out = randomView(rand, k % 2 ? 'float64' : 'float32', x.shape, { writable: true });
    writes(t, out, expected, () => movingMedian.assign(x, window, out, options));
  }
});

testBackends('movingMedian forgets a spike, never overflows, and may write over its input', (t) => {
  same(t, movingMedian([1, Infinity, 2, 3, 4], 2), [NaN, Infinity, Infinity, 2.5, 3.5]);
  same(t, movingMedian([1.5 * 2 ** 1023, 2 ** 1023, 2 ** 1023], 2), [NaN, 1.25 * 2 ** 1023, 2 ** 1023]);
  same(t, movingMedian([3, null, 1], 2 ** 52, { minCount: 1 }), [3, 3, 2]);
  same(t, movingMedian([], 3), []);
  const x = Float64Array.of(5, 1, 4, 2, 3);
  same(t, movingMedian.assign(x, 3, x), [NaN, NaN, 4, 2, 3]);
});

test('movingMedian refuses bad input', (t) => {
  throws(t, () => movingMedian([1], 0), TypeError, /^movingMedian: window/);
  throws(t, () => movingMedian([1], 2, { minCount: 3 }), RangeError, /minCount/);
  throws(t, () => movingMedian([1], 2, { centred: true }), TypeError, /use center/);
});
