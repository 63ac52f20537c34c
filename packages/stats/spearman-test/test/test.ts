import spearmanTest from '@numlet/stats-spearman-test';
import { fc, property, same, test, throws } from '@numlet/testing';
import {
  isExact,
  near,
  permutationsOf,
  slowRanks,
  testAgainstTable,
} from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('spearmanTest', spearmanTest, true);

test('spearmanTest: is exact over all pairings, with any ties', (t) => {
  const pairs = fc.array(fc.tuple(fc.nat(4), fc.nat(5)), { minLength: 2, maxLength: 6 });
  property(
    t,
    fc.property(pairs, (list) => {
      const [x, y] = [0, 1].map((k) => list.map((pair) => pair[k]));
      fc.pre(new Set(x).size > 1 && new Set(y).size > 1);
      const [a, b] = [x, y].map(slowRanks);
      const scoreOf = (order) => order.reduce((sum, rank, i) => sum + rank * a[i], 0);
      return isExact(
        permutationsOf(b).map(scoreOf),
        scoreOf(b),
        (alternative) => spearmanTest(x, y, { alternative }).pValue,
      );
    }),
  );
});

test('spearmanTest: pairs in the same order have a p-value of 2 / n!', (t) => {
  t.equal(spearmanTest([1, 2, 3, 4], [5, 6, 7, Infinity]).pValue, 1 / 12);
  const x = [...Array(13).keys()];
  near(t, spearmanTest(x, x, { exact: true }).pValue, 2 / 6227020800);
  t.deepEqual([spearmanTest(x, x).exact, spearmanTest(x.slice(1), x.slice(1)).exact], [false, true]);
});

test('spearmanTest: has limits, and no answer for a constant', (t) => {
  const x = [...Array(17).keys()];
  throws(t, () => spearmanTest(x, x, { exact: true }), RangeError, /at most 16 for an exact test/);
  throws(t, () => spearmanTest([1, 2], [1, 2], { exact: false }), RangeError, /at least 3/);
  throws(t, () => spearmanTest(x, [1, 2]), RangeError, /the length of y/);
  for (const exact of [true, false]) same(t, [spearmanTest([1, 1, 1], [1, 2, 3], { exact }).pValue], [NaN]);
});
