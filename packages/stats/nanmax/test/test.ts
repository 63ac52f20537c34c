import nanmax from '@numlet/stats-nanmax';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction, testThreads } from '../../../base/engine/reduce/test/suite.ts';

testReduction(nanmax, oracles.skipping(oracles.max), { rule: 'same' });
testThreads(nanmax);

testBackends('nanmax takes -0 to be less than 0, and skips NaN', (t) => {
  gives(t, nanmax, [0, -0], 0);
  gives(t, nanmax, [-0, 0], 0);
  gives(t, nanmax, [NaN, 3, NaN, NaN], 3);
});
