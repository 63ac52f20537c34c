import atan from '@numlet/math-special-atan';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(atan, [[-10, 10]]);
