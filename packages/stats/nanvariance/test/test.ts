import nanvariance from '@numlet/stats-nanvariance';
import { random, testBackends } from '@numlet/testing';
import * as oracles from '../../../base/engine/reduce/test/oracles.ts';
import { gives, testThreads } from '../../../base/engine/reduce/test/suite.ts';
import { hardLanes } from '../../../base/families/stats/incr-moments/test/oracles.ts';
import { testSpread } from '../../../base/families/stats/reduce-variance/test/suite.ts';

testSpread(nanvariance, oracles.skipping(oracles.variance));
testThreads(nanvariance, 1e-13);

let cases = null;
testBackends('nanvariance meets its bound on hard data with few or many gaps', (t) => {
  const rand = random(3);
  cases ??= [0.1, 0.95]
    .flatMap((rate) => hardLanes(900).map(([, lane]) => lane.map((x, i) => (i > 0 && rand() < rate ? NaN : x))))
    .map((lane) => [lane, oracles.skipping(oracles.variance)(lane)]);
  for (const [lane, expected] of cases) gives(t, nanvariance, lane, expected, { error: 1e-13 });
});

testBackends('nanvariance passes over long gaps', (t) => {
  const gap = new Array(600).fill(NaN);
  gives(t, nanvariance, [...gap, 1e9 + 1, ...gap, 1e9 + 3, ...gap], 2);
  gives(t, nanvariance, [...gap, 1], NaN);
  gives(t, nanvariance, [NaN, 1e154, -1e154, NaN], 1e154 * 1e154, { error: 1e-13, options: { correction: 0 } });
});
