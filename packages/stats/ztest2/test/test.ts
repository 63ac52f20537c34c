import ztest2 from '@numlet/stats-ztest2';
import { test, throws } from '@numlet/testing';
import { data, testAgainstTable, testInvariance } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('ztest2', ztest2);
testInvariance('ztest2', (map) => ztest2(data.U.map(map), data.T.map(map), map(2) - map(0), map(3) - map(0)));

test('ztest2: gives the means, and needs both deviations', (t) => {
  const { xmean, ymean } = ztest2([1, 3], [7], 1, 1);
  t.deepEqual([xmean, ymean], [2, 7]);
  throws(t, () => ztest2([1], [2], 1, { alpha: 0.1 }), TypeError, /sigmay must be a positive/);
});
