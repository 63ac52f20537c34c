import ttest2 from '@numlet/stats-ttest2';
import { same, test, throws } from '@numlet/testing';
import { data, near, testAgainstTable, testInvariance } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('ttest2', ttest2);
for (const variance of ['equal', 'unequal'])
  testInvariance(`ttest2, ${variance}`, (map) => ttest2(data.T.map(map), data.U.slice(8).map(map), { variance }));

test('ttest2: copes with a single value, and with samples that do not vary', (t) => {
  near(t, ttest2([1, 2, 3], [5], { variance: 'equal' }).statistic, -3 / Math.sqrt(4 / 3));
  t.equal(ttest2([1, 2, 3], [5, 5]).df, 2);
  same(t, [ttest2([1, 1], [2, 2]).pValue, ttest2([1, 1], [1, 1]).pValue], [0, NaN]);
});

test('ttest2: refuses too few values, and options under other names', (t) => {
  throws(t, () => ttest2([1, 2], [1]), RangeError, /the length of y must be at least 2/);
  throws(t, () => ttest2([1], [1], { variance: 'equal' }), RangeError, /at least 3/);
  throws(t, () => ttest2([1, 2], [1, 3], { variance: true }), TypeError, /options\.variance/);
  throws(t, () => ttest2([1, 2], [1, 3], { equal_var: true }), TypeError, /use variance/);
  throws(t, () => ttest2([1, 2], [1, 3], { mu: 1 }), TypeError, /use difference/);
});
