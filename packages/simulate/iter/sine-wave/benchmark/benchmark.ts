import iterSineWave from '@numlet/simulate-iter-sine-wave';
import { benchSequence } from '../../../../base/iter/benchmark/suite.ts';

benchSequence('iterSineWave', (iter) => iterSineWave({ period: 100, iter }));
