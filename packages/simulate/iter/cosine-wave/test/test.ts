import iterCosineWave from '@numlet/simulate-iter-cosine-wave';
import { exactSine, testAmplitude, testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterCosineWave', iterCosineWave, {
  fractional: true,
  expected: (phase, period) => exactSine(4n * phase + period, 4n * period),
  epsilons: 2,
});
testAmplitude('iterCosineWave', iterCosineWave);
