import lessEqual from '@numlet/math-ops-less-equal';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(lessEqual, [
  [-10, 10],
  [-10, 10],
]);
