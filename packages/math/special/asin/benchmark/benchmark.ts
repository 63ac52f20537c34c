import asin from '@numlet/math-special-asin';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(asin, [[-1, 1]]);
