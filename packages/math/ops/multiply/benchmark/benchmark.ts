import multiply from '@numlet/math-ops-multiply';
import { benchBinary } from '../../../../base/engine/elementwise/benchmark/arithmetic.ts';

benchBinary(multiply);
