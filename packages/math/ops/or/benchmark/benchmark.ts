import or from '@numlet/math-ops-or';
import { benchFunction } from '../../../../base/elementwise/benchmark/suite.ts';

benchFunction(or, ['bool', 'bool']);
