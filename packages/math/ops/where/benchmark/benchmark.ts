import where from '@numlet/math-ops-where';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(where, ['bool', [-1, 1], [-1, 1]]);
