import iterDiracComb from '@numlet/simulate-iter-dirac-comb';
import { benchSequence } from '../../../../base/families/iter/iter/benchmark/suite.ts';

benchSequence('iterDiracComb', (iter) => iterDiracComb({ period: 100, iter }));
