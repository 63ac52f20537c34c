import iterPulse from '@numlet/simulate-iter-pulse';
import { same, test, throws } from '@numlet/testing';
import { checkRejects, testLevels, testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterPulse', iterPulse, { expected: (phase, period) => (2n * (phase + 1n) <= period ? 1 : 0) });
testLevels('iterPulse', iterPulse);

test('iterPulse: the duration is a positive integer below the period', (t) => {
  same(t, [...iterPulse({ period: 4, duration: 3, offset: -1, iter: 6 })], [1, 1, 0, 1, 1, 1]);
  checkRejects(t, 'iterPulse', iterPulse, { duration: [0, -1, 1.5] });
  throws(
    t,
    () => iterPulse({ duration: 10 }),
    RangeError,
    'iterPulse: options.duration must be below the period of 10, but is 10',
  );
});
