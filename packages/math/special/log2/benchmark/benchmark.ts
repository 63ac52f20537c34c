import log2 from '@numlet/math-special-log2';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(log2, [[0, 100]]);
