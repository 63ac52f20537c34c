import groupedStdev from '@numlet/stats-grouped-stdev';
import { same, testBackends, throws } from '@numlet/testing';
import { testGrouped } from '@numlet/testing/groups';

testGrouped('stdev', groupedStdev);

testBackends('squares that overflow or underflow do not show', (t) => {
  const [big, small] = [2 ** 1000, 2 ** -1000];
  for (const weights of [undefined, [1, 1, 1, 1, 1, 1]]) {
    const found = groupedStdev([big, -big, small, -small, big, big], [0, 0, 1, 1, 2, 2], { correction: 0, weights });
    same(t, found, [big, small, 0]);
  }
  throws(t, () => groupedStdev([1], [1], { correction: NaN }), TypeError, /finite/);
  throws(t, () => groupedStdev([1], [1], { ddof: 0 }), TypeError, /use correction/);
});
