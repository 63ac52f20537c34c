import cosh from '@numlet/math-special-cosh';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(cosh, [[-10, 10]]);
