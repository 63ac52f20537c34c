import greaterEqual from '@numlet/math-ops-greater-equal';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(greaterEqual, [
  [-10, 10],
  [-10, 10],
]);
