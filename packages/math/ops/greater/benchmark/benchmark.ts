import greater from '@numlet/math-ops-greater';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(greater, [
  [-10, 10],
  [-10, 10],
]);
