import groupedMean from '@numlet/stats-grouped-mean';
import { same, testBackends } from '@numlet/testing';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('mean', groupedMean);

testBackends('the mean of equal values is that value, however large', (t) => {
  same(t, groupedMean([0.1, 1.7e308, 0.1, 1.7e308, 0.1], [0, 1, 0, 1, 0]), [0.1, 1.7e308]);
  same(t, groupedMean([0.1, 0.1, NaN], [0, 0, 0], { weights: [0.3, 0.4, 0] }), [0.1]);
});
