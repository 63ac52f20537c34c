import acos from '@numlet/math-special-acos';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(acos, [[-1, 1]]);
