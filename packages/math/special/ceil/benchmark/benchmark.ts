import ceil from '@numlet/math-special-ceil';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(ceil, [[-100, 100]]);
