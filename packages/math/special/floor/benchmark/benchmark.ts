import floor from '@numlet/math-special-floor';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(floor, [[-100, 100]]);
