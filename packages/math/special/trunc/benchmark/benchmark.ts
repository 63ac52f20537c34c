import trunc from '@numlet/math-special-trunc';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(trunc, [[-100, 100]]);
