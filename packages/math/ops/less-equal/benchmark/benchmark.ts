import lessEqual from '@numlet/math-ops-less-equal';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(lessEqual, [
  [-10, 10],
  [-10, 10],
]);
