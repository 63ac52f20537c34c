import shapiroTest from '@numlet/stats-shapiro-test';
import { same, test, throws } from '@numlet/testing';
import {
  assertRate,
  data,
  normals,
  testAgainstTable,
  testInvariance,
} from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('shapiroTest', shapiroTest, true);
testInvariance('shapiroTest', (map) => shapiroTest(data.U.map(map)));

test('shapiroTest: rejects normal samples at the rate alpha', (t) => {
  const draw = normals(1);
  for (const n of [3, 8, 40]) assertRate(t, 0.05, 1000, () => shapiroTest(draw(n)).rejected, `${n} values`);
});

test('shapiroTest: has limits, and no answer for a constant', (t) => {
  throws(t, () => shapiroTest([1, 2]), RangeError, /at least 3/);
  throws(t, () => shapiroTest(new Float64Array(5001)), RangeError, /at most 5000/);
  for (const n of [3, 7, 20]) same(t, [shapiroTest(Array(n).fill(0.1)).pValue], [NaN]);
});
