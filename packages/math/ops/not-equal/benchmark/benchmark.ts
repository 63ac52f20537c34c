import notEqual from '@numlet/math-ops-not-equal';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(notEqual, [
  [-10, 10],
  [-10, 10],
]);
