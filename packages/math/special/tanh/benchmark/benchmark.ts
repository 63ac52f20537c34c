import tanh from '@numlet/math-special-tanh';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(tanh, [[-3, 3]]);
