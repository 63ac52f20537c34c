import vartest from '@numlet/stats-vartest';
import { test, throws } from '@numlet/testing';
import {
  assertRate,
  data,
  near,
  normals,
  testAgainstTable,
  testInvariance,
} from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('vartest', vartest);
testInvariance('vartest', (map) => vartest(data.U.map(map), data.T.map(map)));

test('vartest: covers at its stated rate, and keeps the far tail', (t) => {
  const draw = normals(5);
  assertRate(t, 0.95, 1000, () => vartest(draw(4), draw(9)).ci.reduce((low, high) => low < 1 && high > 1), 'coverage');
  // With 2 and 2 degrees of freedom the upper tail is 1 / (1 + F).
  near(t, vartest([-1e20, 0, 1e20], [-1, 0, 1]).pValue, 2e-40);
  throws(t, () => vartest([1, 2], [1, 3], { ratio: 0 }), TypeError, /options.ratio/);
});
