import add from '@numlet/math-ops-add';
import { benchBinary } from '../../../../base/engine/elementwise/benchmark/arithmetic.ts';

benchBinary(add);
