import atanh from '@numlet/math-special-atanh';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(atanh, [[-1, 1]]);
