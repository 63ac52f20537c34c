import atan2 from '@numlet/math-special-atan2';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(atan2, [
  [-10, 10],
  [-10, 10],
]);
