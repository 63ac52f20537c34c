import acos from '@numlet/math-special-acos';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(acos, [[-1, 1]]);
