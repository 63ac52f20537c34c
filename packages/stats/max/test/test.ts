import max from '@numlet/stats-max';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction, testThreads } from '../../../base/engine/reduce/test/suite.ts';

testReduction(max, oracles.max, { rule: 'same' });
testThreads(max);

testBackends('max takes -0 to be less than 0, and propagates NaN', (t) => {
  gives(t, max, [0, -0], 0);
  gives(t, max, [-0, 0], 0);
  gives(t, max, [NaN, 3, NaN, NaN], NaN);
});
