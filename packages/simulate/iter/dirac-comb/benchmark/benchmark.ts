import iterDiracComb from '@numlet/simulate-iter-dirac-comb';
import { benchSequence } from '../../../../base/iter/benchmark/suite.ts';

benchSequence('iterDiracComb', (iter) => iterDiracComb({ period: 100, iter }));
