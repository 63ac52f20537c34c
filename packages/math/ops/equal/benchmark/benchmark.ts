import equal from '@numlet/math-ops-equal';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(equal, [
  [-10, 10],
  [-10, 10],
]);
