import iterSquareWave from '@numlet/simulate-iter-square-wave';
import { benchSequence } from '../../../../base/iter/benchmark/suite.ts';

benchSequence('iterSquareWave', (iter) => iterSquareWave({ period: 100, iter }));
