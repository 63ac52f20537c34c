import iterTriangleWave from '@numlet/simulate-iter-triangle-wave';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterTriangleWave', (iter) => iterTriangleWave({ period: 100, iter }));
