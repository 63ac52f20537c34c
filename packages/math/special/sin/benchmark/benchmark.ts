import sin from '@numlet/math-special-sin';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(sin, [[-10, 10]]);
