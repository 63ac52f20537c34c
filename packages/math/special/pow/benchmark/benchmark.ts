import pow from '@numlet/math-special-pow';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(pow, [
  [0, 10],
  [-5, 5],
]);
