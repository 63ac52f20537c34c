import min from '@numlet/stats-min';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction, testThreads } from '../../../base/engine/reduce/test/suite.ts';

testReduction(min, oracles.min, { rule: 'same' });
testThreads(min);

testBackends('min takes -0 to be less than 0, and propagates NaN', (t) => {
  gives(t, min, [0, -0], -0);
  gives(t, min, [-0, 0], -0);
  gives(t, min, [NaN, 3, NaN, NaN], NaN);
});
