import binomialTest from '@numlet/stats-binomial-test';
import { fc, property, test, throws } from '@numlet/testing';
import { near, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('binomialTest', binomialTest);

test('binomialTest: counts both far tails', (t) => {
  for (const x of [95, 5]) near(t, binomialTest(x, 100).pValue, 1.252324512538536e-22);
  near(t, binomialTest(Int32Array.of(95, 5), { alternative: 'greater' }).pValue, 1.252324512538536e-22 / 2);
  // Three standard deviations out, where the normal limit holds to 1e-6.
  near(t, binomialTest(2e14 - 3e7, 4e14).pValue, 0.0026997960632601866, 1e-6);
});

test('binomialTest: sums every count that is no likelier, ties included', (t) => {
  const claim = (n, position, twelfths) => {
    const x = position % (n + 1);
    const [a, b] = [BigInt(twelfths), BigInt(12 - twelfths)];
    const weights = [];
    for (let k = 0n, ways = 1n; k <= n; ways = (ways * (BigInt(n) - k)) / ++k)
      weights.push(ways * a ** k * b ** (BigInt(n) - k));
    const expected = Number(weights.filter((w) => w <= weights[x]).reduce((sum, w) => sum + w)) / 12 ** n;
    return Math.abs(binomialTest(x, n, { p: twelfths / 12 }).pValue - expected) <= 1e-12 * expected;
  };
  property(t, fc.property(fc.integer({ min: 1, max: 120 }), fc.nat(1000), fc.nat(12), claim), 500);
});

test('binomialTest: refuses what is not a count', (t) => {
  for (const args of [[-1, 4], [0.5, 4], [1], [null, 4], [1, '4'], [[1, -1]], [[1, 2], 3]])
    throws(t, () => binomialTest(...args), TypeError, /^binomialTest: /);
  for (const args of [[5, 4], [0, 0], [[1, 2, 3]], [1, 4, { p: 2 }]])
    throws(t, () => binomialTest(...args), RangeError, /^binomialTest: /);
});
