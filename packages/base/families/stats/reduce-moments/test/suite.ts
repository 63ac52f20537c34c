import { test, throws } from '@numlet/testing';
import { gives, testReduction } from '../../../../engine/reduce/test/suite.ts';
import * as oracles from '../../incr-moments/test/oracles.ts';

const bound = { error: 1e-12, floor: 1 };

export function testShape(f) {
  const oracle = oracles.SHAPES[f.name];
  testReduction(f, oracle, { rule: 'float', ...bound });

  test(`${f.name} is not disturbed by an offset, a trend, a step, a spike or a scale`, (t) => {
    for (const [, lane] of [...oracles.hardLanes(14), ...oracles.hardLanes(1100)])
      gives(t, f, lane, oracle(lane), bound);
    for (const lane of oracles.EXTREME_LANES) gives(t, f, lane, oracle(lane), bound);
    const growing = Array.from({ length: 700 }, (_, i) => (i % 3) * 1.2 ** i);
    gives(t, f, growing, oracle(growing), bound);
  });

  test(`${f.name} of equal values is NaN`, (t) => {
    for (const value of [0, 0.1, 1e9 + 0.1, -Number.MAX_VALUE]) gives(t, f, new Array(600).fill(value), NaN);
  });

  test(`${f.name} refuses the options that choose another formula elsewhere`, (t) => {
    for (const name of ['bias', 'correction', 'fisher'])
      throws(t, () => f([1, 2, 3, 5], { [name]: false }), TypeError, new RegExp(`there is no option ${name}`));
  });
}
