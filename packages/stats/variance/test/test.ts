import ndarray from '@numlet/ndarray-ctor';
import variance from '@numlet/stats-variance';
import { random, ratio, testBackends } from '@numlet/testing';
import { sameArray } from '@numlet/testing/ndarray';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { testThreads, within } from '../../../base/engine/reduce/test/suite.ts';
import { testSpread } from '../../../base/families/stats/reduce-variance/test/suite.ts';

testSpread(variance, oracles.variance);
testThreads(variance, 2e-13);

/** Unit noise on 1e9, where doubles are whole multiples of 2^-23, and its exact variance. */
function noisy(N) {
  const rand = random(3);
  const data = Float64Array.from({ length: N }, () => 1e9 + Math.sqrt(12) * (rand() - 0.5));
  let [linear, squares] = [0n, 0n];
  for (const value of data) {
    const units = BigInt((value - 1e9) * 2 ** 23);
    linear += units;
    squares += units * units;
  }
  const n = BigInt(N);
  return [data, ratio(n * squares - linear * linear, (n * (n - 1n)) << 46n)];
}

let noise = null;
testBackends('the variance of a long run of unit noise on 1e9 keeps its digits along either dimension', (t) => {
  const N = 300_000;
  noise ??= noisy(N);
  const [data, expected] = noise;
  const columns = new Float64Array(5 * N);
  for (let i = 0; i < columns.length; i++) columns[i] = data[Math.floor(i / 5)];
  for (const [buffer, strides] of [
    [data, [0, 1]],
    [columns, [1, 5]],
  ]) {
    const x = ndarray('float64', buffer, [5, N], strides, 0, 'row-major');
    sameArray(t, variance(x, { dims: [1] }), [5], new Array(5).fill(expected), `${strides}`, within(1e-13));
  }
});
