import expm1 from '@numlet/math-special-expm1';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(expm1, [[-10, 10]]);
