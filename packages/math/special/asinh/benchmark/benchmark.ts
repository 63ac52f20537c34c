import asinh from '@numlet/math-special-asinh';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(asinh, [[-10, 10]]);
