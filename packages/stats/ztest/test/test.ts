import ztest from '@numlet/stats-ztest';
import { test, throws } from '@numlet/testing';
import { assertRate, normals, testAgainstTable } from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('ztest', ztest);

test('ztest: covers at its stated rate, and needs a positive sigma', (t) => {
  const draw = normals(4);
  assertRate(t, 0.95, 2000, () => ztest(draw(3), 1).ci.reduce((low, high) => low * high) < 0, 'coverage');
  for (const sigma of [0, -1, NaN, Infinity, '1', undefined])
    throws(t, () => ztest([1, 2], sigma), TypeError, /sigma must be a positive/);
});
