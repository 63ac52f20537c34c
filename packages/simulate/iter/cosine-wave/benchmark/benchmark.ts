import iterCosineWave from '@numlet/simulate-iter-cosine-wave';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterCosineWave', (iter) => iterCosineWave({ period: 100, iter }));
