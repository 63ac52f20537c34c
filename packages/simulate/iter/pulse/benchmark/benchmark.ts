import iterPulse from '@numlet/simulate-iter-pulse';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterPulse', (iter) => iterPulse({ period: 100, iter }));
