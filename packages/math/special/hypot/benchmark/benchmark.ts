import hypot from '@numlet/math-special-hypot';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(hypot, [
  [-10, 10],
  [-10, 10],
]);
