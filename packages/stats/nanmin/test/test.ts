import nanmin from '@numlet/stats-nanmin';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction, testThreads } from '../../../base/engine/reduce/test/suite.ts';

testReduction(nanmin, oracles.skipping(oracles.min), { rule: 'same' });
testThreads(nanmin);

testBackends('nanmin takes -0 to be less than 0, and skips NaN', (t) => {
  gives(t, nanmin, [0, -0], -0);
  gives(t, nanmin, [-0, 0], -0);
  gives(t, nanmin, [NaN, 3, NaN, NaN], 3);
});
