import cos from '@numlet/math-special-cos';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(cos, [[-10, 10]]);
