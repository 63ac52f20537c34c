import not from '@numlet/math-ops-not';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(not, ['bool']);
