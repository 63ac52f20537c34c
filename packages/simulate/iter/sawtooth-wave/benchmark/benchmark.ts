import iterSawtoothWave from '@numlet/simulate-iter-sawtooth-wave';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterSawtoothWave', (iter) => iterSawtoothWave({ period: 100, iter }));
