import or from '@numlet/math-ops-or';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(or, ['bool', 'bool']);
