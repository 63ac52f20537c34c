import min from '@numlet/math-special-min';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(min, [
  [-10, 10],
  [-10, 10],
]);
