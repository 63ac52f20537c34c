import cbrt from '@numlet/math-special-cbrt';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(cbrt, [[-10, 10]]);
