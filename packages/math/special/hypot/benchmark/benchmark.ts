import hypot from '@numlet/math-special-hypot';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(hypot, [
  [-10, 10],
  [-10, 10],
]);
