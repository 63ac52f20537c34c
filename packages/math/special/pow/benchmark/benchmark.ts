import pow from '@numlet/math-special-pow';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(pow, [
  [0, 10],
  [-5, 5],
]);
