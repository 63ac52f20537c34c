import asin from '@numlet/math-special-asin';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(asin, [[-1, 1]]);
