import mod from '@numlet/math-ops-mod';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(mod, [
  [-10, 10],
  [-10, 10],
]);
