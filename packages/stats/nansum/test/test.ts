import nansum from '@numlet/stats-nansum';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction } from '../../../base/engine/reduce/test/suite.ts';

testReduction(nansum, oracles.skipping(oracles.sum), { rule: 'sum' });

testBackends('nansum survives overflow and cancellation', (t) => {
  gives(t, nansum, [1e308, NaN, 1e308, -1e308], 1e308);
  gives(t, nansum, [1e308, NaN, 1e308], Infinity);
  gives(t, nansum, [1e100, ...new Array(40).fill(NaN), 3, -1e100], 3);
  gives(t, nansum, [NaN, NaN], 0);
  gives(t, nansum, [NaN, -0], -0);
});
