import nanstdev from '@numlet/stats-nanstdev';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives } from '../../../base/engine/reduce/test/suite.ts';
import { testSpread } from '../../../base/families/stats/reduce-variance/test/suite.ts';

testSpread(
  nanstdev,
  oracles.skipping((lane, correction) => Math.sqrt(oracles.variance(lane, correction))),
);

testBackends('nanstdev is finite where its square is not', (t) => {
  gives(t, nanstdev, [NaN, 1e308, -1e308, NaN, 1e308, -1e308], 1e308, { error: 1e-13, options: { correction: 0 } });
});
