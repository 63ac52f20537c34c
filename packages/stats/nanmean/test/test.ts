import nanmean from '@numlet/stats-nanmean';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testReduction, testThreads } from '../../../base/engine/reduce/test/suite.ts';

testReduction(nanmean, oracles.skipping(oracles.mean), { rule: 'float' });
testThreads(nanmean, 4 * 2 ** -53);

testBackends('nanmean survives overflow and cancellation', (t) => {
  gives(t, nanmean, [NaN, 1.6e308, NaN, 1.6e308], 1.6e308);
  gives(t, nanmean, [1e100, NaN, 3, -1e100], 1);
  gives(t, nanmean, [NaN, NaN], NaN);
});
