import cos from '@numlet/math-special-cos';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(cos, [[-10, 10]]);
