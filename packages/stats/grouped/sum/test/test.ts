import groupedSum from '@numlet/stats-grouped-sum';
import { same, testBackends } from '@numlet/testing';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('sum', groupedSum);

testBackends('an infinity stays one, and a sum that fits does not overflow on the way', (t) => {
  for (const weights of [undefined, [1, 1, 1, 1]]) {
    const sum = (x) => groupedSum(x, [0, 0, 0, 0], { weights });
    same(t, sum([3, Infinity, 2, 6]), [Infinity]);
    same(t, sum([3, Infinity, -Infinity, 6]), [NaN]);
    same(t, sum([1e308, 1e308, -1e308, 0]), [1e308]);
    same(t, sum([1, 1e100, 1, -1e100]), [2]);
  }
});
