import kruskalTest from '@numlet/stats-kruskal-test';
import { same, test, throws } from '@numlet/testing';
import { data, testAgainstTable, testGroupForms } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('kruskalTest', kruskalTest);
testGroupForms('kruskalTest', kruskalTest, (x, groups) => kruskalTest(x, { groups }));

test('kruskalTest: depends only on the order of the values', (t) => {
  const stretched = (x) => x.map((value) => (value === 4 ? Infinity : Math.exp(value)));
  t.equal(kruskalTest(stretched(data.T), stretched(data.U)).statistic, kruskalTest(data.T, data.U).statistic);
  same(t, [kruskalTest([1, 1], [1]).pValue], [NaN]);
});

test('kruskalTest: needs two samples, or one with its groups', (t) => {
  for (const args of [[], [[1, 2]], [[1, 2], [3], { groups: [1, 2] }]])
    throws(t, () => kruskalTest(...args), RangeError, /the number of samples/);
  throws(t, () => kruskalTest([1, 2], { groups: [1, 1] }), RangeError, /the number of groups/);
});
