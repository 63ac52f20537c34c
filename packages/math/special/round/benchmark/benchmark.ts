import round from '@numlet/math-special-round';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(round, [[-100, 100]]);
