import iterSawtoothWave from '@numlet/simulate-iter-sawtooth-wave';
import { ratio } from '@numlet/testing';
import { testAmplitude, testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterSawtoothWave', iterSawtoothWave, {
  fractional: true,
  expected: (phase, period) => ratio(period - ((3n * period - 2n * phase) % (2n * period)), period),
});
testAmplitude('iterSawtoothWave', iterSawtoothWave);
