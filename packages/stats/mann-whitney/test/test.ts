import mannWhitney from '@numlet/stats-mann-whitney';
import { fc, property, random, same, test, throws } from '@numlet/testing';
import { isExact, near, slowRanks, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('mannWhitney', mannWhitney);

const sumsOf = (ranks, m) =>
  m === 0 ? [0] : ranks.flatMap((rank, i) => sumsOf(ranks.slice(i + 1), m - 1).map((sum) => sum + rank));

test('mannWhitney: an exact p-value is the share of the ways to split the ranks, also with ties', (t) => {
  const pair = (max) => fc.tuple(...[0, 1].map(() => fc.array(fc.nat(max), { minLength: 1, maxLength: 6 })));
  const claim = ([x, y]) => {
    const ranks = slowRanks([...x, ...y]);
    const observed = ranks.slice(0, x.length).reduce((sum, rank) => sum + rank);
    return isExact(
      sumsOf(ranks, x.length),
      observed,
      (alternative) => mannWhitney(x, y, { alternative, exact: true }).pValue,
    );
  };
  property(t, fc.property(fc.oneof(pair(3), pair(1e6)), claim), 300);
});

/** P(U <= u) with no ties, from the Gaussian binomial in exact integers. */
function exactTail(m, n, u) {
  const counts = new Array(u + 1).fill(0n).with(0, 1n);
  let all = 1n;
  for (let i = 1; i <= m; i++) {
    for (let s = u; s >= n + i; s--) counts[s] -= counts[s - n - i];
    for (let s = i; s <= u; s++) counts[s] += counts[s - i];
    all = (all * BigInt(n + i)) / BigInt(i);
  }
  return Number(counts.reduce((sum, count) => sum + count)) / Number(all);
}

test('mannWhitney: stays exact for large samples, in the middle and far out', (t) => {
  const next = random(1);
  for (const [m, n, shift] of [
    [50, 50, 0],
    [50, 75, 0],
    [50, 400, 0],
    [51, 60, 0],
    [3, 5000, 0],
    [120, 130, 0.8],
  ]) {
    const [x, y] = [Array.from({ length: m }, next), Array.from({ length: n }, () => next() + shift)];
    const { statistic, pValue } = mannWhitney(x, y, { alternative: 'less', exact: true });
    near(t, pValue, exactTail(m, n, statistic), 1e-13, `${m} and ${n}`);
  }
  const [x, y] = [0, 1].map(() => Array.from({ length: 1000 }, next));
  throws(t, () => mannWhitney(x, y, { exact: true }), RangeError, /too many for an exact test/);
});

test('mannWhitney: values that are all equal are no evidence', (t) => {
  const { statistic, pValue } = mannWhitney([0, -0], [0, 0, 0]);
  same(t, [statistic, pValue], [3, 1]);
  throws(t, () => mannWhitney([1], [2], { method: 'exact' }), TypeError, /use exact/);
});
