import iterSquareWave from '@numlet/simulate-iter-square-wave';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterSquareWave', (iter) => iterSquareWave({ period: 100, iter }));
