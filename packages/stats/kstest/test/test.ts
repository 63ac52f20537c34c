import kstest from '@numlet/stats-kstest';
import { test, throws } from '@numlet/testing';
import results from '../../../base/families/stats/inference/test/fixtures/results.json' with { type: 'json' };
import { data, near, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('kstest', kstest);

/** n values whose distance from the uniform cdf is d. */
const atDistance = (n, d) => Float64Array.from({ length: n }, (_, i) => Math.max((i + 1) / n - d, 0));

test("kstest: has the tail of Durbin's matrix, by each of its methods", (t) => {
  for (const [n, d, p] of results.kolmogorov)
    near(t, kstest(atDistance(n, d), 'uniform', 0, 1).pValue, p, n > 1e4 ? 1e-6 : 1e-9, `${n}, ${d}`);
});

test('kstest: is right at both ends', (t) => {
  // Beyond 1 - 1/n, all values must lie within 1 - d of one end.
  near(t, kstest(atDistance(64, 1 - 2 ** -10), (x) => x).pValue, 2 / 2 ** 640, 1e-12);
  t.equal(kstest([0.25, 0.75], (x) => x).pValue, 1);
  t.equal(kstest([0, 0], (x) => x, { alternative: 'less' }).pValue, 1);
  t.equal(kstest([-Infinity], 'normal', 0, 1).pValue, 0);
});

test('kstest: hands its parameters to a cdf, and does not trust sorted', (t) => {
  const { pValue } = kstest(data.C, 'uniform', 0, 20);
  t.equal(kstest(data.C, (x, width) => x / width, 20, { sorted: true }).pValue, pValue);
});

test('kstest: refuses what is not a cdf', (t) => {
  for (const args of [['norm'], ['normal'], ['normal', 0, '1'], ['t', 1, 2], [[1, 2]]])
    throws(t, () => kstest([1, 2], ...args), TypeError, /^kstest: /);
  for (const args of [
    ['normal', 0, -1],
    ['uniform', 1, 0],
    [(x) => x],
    [() => NaN],
    [() => null],
    [(x) => Math.exp(-x)],
  ])
    throws(t, () => kstest([1, 2], ...args), RangeError, /^kstest: /);
});
