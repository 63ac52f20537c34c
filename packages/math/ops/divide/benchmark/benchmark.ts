import divide from '@numlet/math-ops-divide';
import { benchBinary } from '../../../../base/engine/elementwise/benchmark/arithmetic.ts';

benchBinary(divide);
