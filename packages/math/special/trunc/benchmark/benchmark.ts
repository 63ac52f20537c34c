import trunc from '@numlet/math-special-trunc';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(trunc, [[-100, 100]]);
