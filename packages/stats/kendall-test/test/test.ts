import kendallTest from '@numlet/stats-kendall-test';
import { fc, property, same, test, throws } from '@numlet/testing';
import { isExact, near, permutationsOf, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('kendallTest', kendallTest, true);

const scoreOf = (x, y) =>
  x.reduce(
    (sum, _, i) => x.slice(0, i).reduce((own, other, j) => own + Math.sign((x[i] - other) * (y[i] - y[j])), sum),
    0,
  );

test('kendallTest: is exact over all pairings, with ties and without', (t) => {
  for (const most of [3, 1000]) {
    const pairs = fc.array(fc.tuple(fc.nat(most), fc.nat(most)), { minLength: 2, maxLength: 6 });
    property(
      t,
      fc.property(pairs, (list) => {
        const [x, y] = [0, 1].map((k) => list.map((pair) => pair[k]));
        fc.pre(scoreOf(x, x) * scoreOf(y, y) > 0);
        const outcomes = permutationsOf(y).map((order) => scoreOf(x, order));
        const tau = scoreOf(x, y) / Math.sqrt(scoreOf(x, x) * scoreOf(y, y));
        return (
          kendallTest(x, y).statistic === tau &&
          isExact(outcomes, scoreOf(x, y), (alternative) => kendallTest(x, y, { alternative }).pValue)
        );
      }),
      60,
    );
  }
});

test('kendallTest: has limits, and no answer for a constant', (t) => {
  const x = [...Array(1001).keys()];
  throws(t, () => kendallTest(x, x, { exact: true }), RangeError, /at most 1000 for an exact test,/);
  throws(
    t,
    () => kendallTest(x.slice(0, 17), x.slice(0, 17).with(0, 1), { exact: true }),
    RangeError,
    /16 for an exact test with ties/,
  );
  t.deepEqual(
    [49, 50].map((n) => kendallTest(x.slice(0, n), x.slice(0, n)).exact),
    [true, false],
  );
  same(t, [kendallTest([1, 1, 1], [1, 2, 3]).pValue], [NaN]);
  // Two pairs have a score of 1 or -1, and so a variance of 1.
  near(t, kendallTest([1, 2], [1, 2], { exact: false }).pValue, 0.3173105078629141);
});
