import iterSquareWave from '@numlet/simulate-iter-square-wave';
import { test } from '@numlet/testing';
import { checkRejects, testLevels, testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterSquareWave', iterSquareWave, {
  expected: (phase, period) => [1, -1][Number((2n * phase) / period)],
  even: true,
});
testLevels('iterSquareWave', iterSquareWave);

test('iterSquareWave: the period is even', (t) =>
  checkRejects(t, 'iterSquareWave', iterSquareWave, { period: [1, 5] }));
