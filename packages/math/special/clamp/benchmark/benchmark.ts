import clamp from '@numlet/math-special-clamp';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(clamp, [
  [-2, 2],
  [-1, 0],
  [0, 1],
]);
