import expit from '@numlet/math-special-expit';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(expit, [[-10, 10]]);
