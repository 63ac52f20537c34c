import cosh from '@numlet/math-special-cosh';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(cosh, [[-10, 10]]);
