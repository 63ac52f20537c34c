import ttest from '@numlet/stats-ttest';
import { same, test, throws } from '@numlet/testing';
import { data, near, testAgainstTable, testInvariance } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('ttest', ttest);
testInvariance('ttest', (map) => ttest(data.T.map(map), { mu: map(1) }));

test('ttest: gives the mean, its standard error and the method', (t) => {
  const { mean, sd, nullValue, method } = ttest([1, 2, 3, 6], [0, 0, 0, 0], { mu: 1 });
  same(t, [mean, nullValue, method], [3, 1, 'Paired t-test']);
  near(t, sd, Math.sqrt(7 / 6));
  same(t, ttest([1, 2], undefined, { alpha: 0 }).ci, [-Infinity, Infinity]);
});

test('ttest: constant data decide at once, or not at all', (t) => {
  const { statistic, pValue, ci } = ttest([0.1, 0.1, 0.1]);
  same(t, [statistic, pValue, ...ci], [Infinity, 0, 0.1, 0.1]);
  const none = ttest([0.1, 0.1, 0.1], { mu: 0.1 });
  same(t, [none.pValue, none.rejected], [NaN, false]);
});

test('ttest: refuses what it cannot pair or average', (t) => {
  throws(t, () => ttest([1]), RangeError, 'ttest: the length of x must be at least 2, but is 1');
  throws(t, () => ttest([1, 2], [1, 2, 3]), RangeError, /the length of y must be that of x, 2/);
  throws(t, () => ttest([1, Infinity]), TypeError, /x\[1\] must be a finite number/);
  throws(t, () => ttest([1, 1e308], [1, -1e308]), TypeError, /\(x - y\)\[1\]/);
  for (const y of [5, null, new Set([1, 2])]) throws(t, () => ttest([1, 2], y), TypeError, /y must be/);
  throws(t, () => ttest([1, 2], [3, 5], new Float64Array(2)), TypeError, /options must be/);
  throws(t, () => ttest([1, 2], { popmean: 1 }), TypeError, /use mu/);
});
