import ceil from '@numlet/math-special-ceil';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(ceil, [[-100, 100]]);
