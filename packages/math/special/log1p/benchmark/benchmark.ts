import log1p from '@numlet/math-special-log1p';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(log1p, [[-1, 10]]);
