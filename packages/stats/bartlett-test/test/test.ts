import bartlettTest from '@numlet/stats-bartlett-test';
import { same, test, throws } from '@numlet/testing';
import {
  data,
  testAgainstTable,
  testGroupForms,
  testInvariance,
} from '../../../base/families/stats/inference/test/suite.ts';

testAgainstTable('bartlettTest', bartlettTest);
testGroupForms('bartlettTest', bartlettTest, (x, groups) => bartlettTest(x, { groups }));
testInvariance('bartlettTest', (map) => bartlettTest(data.U.map(map), data.T.map(map)));

test('bartlettTest: needs two values in each group, and rejects a constant one', (t) => {
  throws(t, () => bartlettTest({ a: [1, 2], b: [3] }), RangeError, /the size of group b/);
  same(t, [bartlettTest([1, 1], [1, 2]).pValue, bartlettTest([1, 1], [2, 2]).pValue], [0, NaN]);
});
