import log10 from '@numlet/math-special-log10';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(log10, [[0, 100]]);
