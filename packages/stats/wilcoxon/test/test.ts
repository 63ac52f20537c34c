import wilcoxon from '@numlet/stats-wilcoxon';
import { fc, property, test, throws } from '@numlet/testing';
import { isExact, near, slowRanks, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('wilcoxon', wilcoxon);

test('wilcoxon: an exact p-value is the share of the patterns of signs, also with ties and zeros', (t) => {
  const sample = fc.oneof(
    fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 2, maxLength: 9 }),
    fc.array(fc.integer(), { minLength: 2, maxLength: 9 }),
  );
  const claim = (x, zeroMethod) => {
    const kept = zeroMethod === 'wilcox' ? x.filter(Boolean) : x;
    const ranks = slowRanks(kept.map(Math.abs)).map((rank, i) => (kept[i] === 0 ? 0 : rank));
    const outcomes = ranks.reduce((sums, rank) => sums.flatMap((sum) => [sum, sum + rank]), [0]);
    const observed = ranks.reduce((sum, rank, i) => sum + (kept[i] > 0 ? rank : 0), 0);
    return isExact(outcomes, observed, (alternative) => wilcoxon(x, { zeroMethod, alternative, exact: true }).pValue);
  };
  property(
    t,
    fc.property(
      sample.filter((x) => x.some(Boolean)),
      fc.constantFrom('wilcox', 'pratt', 'zsplit'),
      claim,
    ),
    200,
  );
});

test('wilcoxon: is exact far in the tail, by default up to 50 values', (t) => {
  const rising = (n) => Array.from({ length: n }, (_, i) => i + 1);
  near(t, wilcoxon(rising(50)).pValue, 2 / 2 ** 50);
  t.ok(wilcoxon(rising(51)).pValue > 1e-10);
  // The subsets of sum 3 or less are {}, {1}, {2}, {3} and {1, 2}.
  near(t, wilcoxon(rising(1000).with(2, -3), { exact: true }).pValue, 10 / 2 ** 1000);
  throws(t, () => wilcoxon(rising(1001), { exact: true }), RangeError, /at most 1000/);
});

test('wilcoxon: ranks an infinity, and refuses what has no sign', (t) => {
  t.equal(wilcoxon([1, -2, Infinity], [0, 0, 0]).statistic, 4);
  throws(t, () => wilcoxon([1, Infinity], [0, Infinity]), TypeError, /\(x - y\)\[1\]/);
  throws(t, () => wilcoxon([2, 2], { mu: 2 }), RangeError, /every value of x is 2/);
  throws(t, () => wilcoxon([1, 2], [1, 2]), RangeError, /every value of x - y is 0/);
  throws(t, () => wilcoxon([1, 2], { zero_method: 'pratt' }), TypeError, /use zeroMethod/);
});
