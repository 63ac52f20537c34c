import pcorrtest from '@numlet/stats-pcorrtest';
import { same, test, throws } from '@numlet/testing';
import { data, near, testAgainstTable, testInvariance } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('pcorrtest', pcorrtest);
testInvariance('pcorrtest', (map) => pcorrtest(data.T.map(map), data.U.map(map)));

test('pcorrtest: neither overflows nor underflows', (t) => {
  for (const [a, b] of [
    [1e160, 1e160],
    [1e-160, 1e-160],
    [1e300, 1e-300],
  ]) {
    near(
      t,
      pcorrtest(
        [1, 2, 3, 4, 5, 6].map((v) => v * a),
        [2, 1, 4, 3, 7, 5].map((v) => v * b),
      ).pcorr,
      0.7917946548886297,
      1e-15,
    );
  }
});

test('pcorrtest: keeps the statistic where the correlation rounds to 1', (t) => {
  // The residuals are at right angles to x, so t^2 = 2 * 20 / (4 * 2^-60).
  const x = [-3, -1, 1, 3];
  const result = pcorrtest(
    x,
    x.map((v, i) => v + [1, -1, -1, 1][i] * 2 ** -30),
  );
  t.equal(result.pcorr, 1);
  near(t, result.statistic, Math.sqrt(10) * 2 ** 30, 1e-6);
  const line = pcorrtest(
    data.A,
    data.A.map((v) => -3 * v),
  );
  same(t, [line.pcorr, line.pValue, ...line.ci], [-1, 0, -1, -1]);
  same(t, [pcorrtest(x, [2, 2, 2, 2]).pValue], [NaN]);
});

test('pcorrtest: refuses too few pairs, and a rho that is no correlation', (t) => {
  throws(t, () => pcorrtest([1, 2], [1, 2]), RangeError, /at least 3/);
  throws(t, () => pcorrtest(data.A, data.C), RangeError, /the length of y/);
  throws(t, () => pcorrtest(data.A, data.B, { rho: 2 }), TypeError, /options\.rho/);
});
