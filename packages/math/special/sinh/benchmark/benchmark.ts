import sinh from '@numlet/math-special-sinh';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(sinh, [[-10, 10]]);
