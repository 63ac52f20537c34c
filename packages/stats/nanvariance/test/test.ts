import nanvariance from '@numlet/stats-nanvariance';
import { testBackends } from '@numlet/testing';
import * as oracles from '../../../base/reduce/test/oracles.ts';
import { gives } from '../../../base/reduce/test/suite.ts';
import { testSpread } from '../../../base/reduce-variance/test/suite.ts';

testSpread(nanvariance, oracles.skipping(oracles.variance));

testBackends('nanvariance passes over long gaps', (t) => {
  const gap = new Array(600).fill(NaN);
  gives(t, nanvariance, [...gap, 1e9 + 1, ...gap, 1e9 + 3, ...gap], 2);
  gives(t, nanvariance, [...gap, 1], NaN);
  gives(t, nanvariance, [NaN, 1e154, -1e154, NaN], 1e154 * 1e154, { error: 1e-13, options: { correction: 0 } });
});
