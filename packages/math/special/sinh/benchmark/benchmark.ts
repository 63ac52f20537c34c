import sinh from '@numlet/math-special-sinh';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(sinh, [[-10, 10]]);
