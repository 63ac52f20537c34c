import notEqual from '@numlet/math-ops-not-equal';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(notEqual, [
  [-10, 10],
  [-10, 10],
]);
