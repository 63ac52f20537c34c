import iterDiracComb from '@numlet/simulate-iter-dirac-comb';
import { testWave } from '../../../../base/families/iter/iter/test/waves.ts';

testWave('iterDiracComb', iterDiracComb, { expected: (phase) => (phase === 0n ? Infinity : 0) });
