import stdev from '@numlet/stats-stdev';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives } from '../../../base/engine/reduce/test/suite.ts';
import { testSpread } from '../../../base/families/stats/reduce-variance/test/suite.ts';

testSpread(stdev, (lane, correction) => Math.sqrt(oracles.variance(lane, correction)));

testBackends('a standard deviation is finite where its square is not', (t) => {
  gives(t, stdev, [1e308, -1e308, 1e308, -1e308], 1e308, { error: 1e-13, options: { correction: 0 } });
});
