import less from '@numlet/math-ops-less';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(less, [
  [-10, 10],
  [-10, 10],
]);
