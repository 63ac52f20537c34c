import iterPulse from '@numlet/simulate-iter-pulse';
import { benchSequence } from '../../../../base/iter/benchmark/suite.ts';

benchSequence('iterPulse', (iter) => iterPulse({ period: 100, iter }));
