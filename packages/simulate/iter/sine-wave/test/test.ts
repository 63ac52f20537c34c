import iterSineWave from '@numlet/simulate-iter-sine-wave';
import { exactSine, testAmplitude, testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterSineWave', iterSineWave, { fractional: true, expected: exactSine, epsilons: 2 });
testAmplitude('iterSineWave', iterSineWave);
