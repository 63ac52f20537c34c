import and from '@numlet/math-ops-and';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(and, ['bool', 'bool']);
