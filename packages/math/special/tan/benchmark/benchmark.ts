import tan from '@numlet/math-special-tan';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(tan, [[-10, 10]]);
