import variance from '@numlet/stats-strided-variance';
import { test } from '@numlet/testing';
import { COLLECTIONS, isWide } from '@numlet/testing/collections';
import { testVariance } from '../../../../base/numerics/sums/test/variance.ts';

for (const [kind, make] of Object.entries(COLLECTIONS))
  if (isWide(make)) testVariance(`variance on ${kind}`, variance, make);

test('variance takes any typed array, in float64', (t) => {
  for (const Kind of [Float32Array, Int32Array, Uint8Array])
    t.equal(variance(3, 1, Kind.of(200, 100, 255), 1), 18525 / 3);
  t.equal(variance(2, 1, BigInt64Array.of(1n, 4n), 1), 4.5);
});

test('null is NaN, wherever it is', (t) => {
  for (let i = 0; i < 6; i++) t.equal(variance(6, 1, [1, 2, 3, 4, 5, 6].with(i, null), 1), NaN);
});
