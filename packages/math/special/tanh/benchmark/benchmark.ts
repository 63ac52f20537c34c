import tanh from '@numlet/math-special-tanh';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(tanh, [[-3, 3]]);
