import iterSineWave from '@numlet/simulate-iter-sine-wave';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterSineWave', (iter) => iterSineWave({ period: 100, iter }));
