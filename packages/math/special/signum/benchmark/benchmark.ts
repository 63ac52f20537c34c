import signum from '@numlet/math-special-signum';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(signum, [[-1, 1]]);
