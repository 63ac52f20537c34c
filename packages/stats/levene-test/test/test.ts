import leveneTest from '@numlet/stats-levene-test';
import { test, throws } from '@numlet/testing';
import {
  data,
  testAgainstTable,
  testGroupForms,
  testInvariance,
} from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('leveneTest', leveneTest);
testGroupForms('leveneTest', leveneTest, (x, groups) => leveneTest(x, { groups }));
for (const center of ['mean', 'median'])
  testInvariance(`leveneTest by the ${center}`, (map) => leveneTest(data.U.map(map), data.T.map(map), { center }));

test('leveneTest: gives both degrees of freedom, and knows two centres', (t) => {
  t.deepEqual(leveneTest([1, 2, 4], [1, 5, 6, 9]).df, [1, 5]);
  throws(t, () => leveneTest([1, 2], [1, 5], { center: 'trimmed' }), TypeError, /options.center/);
});
