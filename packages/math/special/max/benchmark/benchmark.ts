import max from '@numlet/math-special-max';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(max, [
  [-10, 10],
  [-10, 10],
]);
