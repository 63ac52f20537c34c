import round from '@numlet/math-special-round';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(round, [[-100, 100]]);
