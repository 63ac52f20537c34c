import acosh from '@numlet/math-special-acosh';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(acosh, [[1, 10]]);
