import iterTriangleWave from '@numlet/simulate-iter-triangle-wave';
import { ratio } from '@numlet/testing';
import { testAmplitude, testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterTriangleWave', iterTriangleWave, {
  fractional: true,
  // The distance from the last peak, a quarter of the way into a period, makes a V.
  expected(phase, period) {
    const fromTrough = ((4n * phase + 3n * period) % (4n * period)) - 2n * period;
    return ratio((fromTrough < 0n ? -fromTrough : fromTrough) - period, period);
  },
});
testAmplitude('iterTriangleWave', iterTriangleWave);
