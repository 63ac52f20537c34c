import subtract from '@numlet/math-ops-subtract';
import { benchBinary } from '../../../../base/engine/elementwise/benchmark/arithmetic.ts';

benchBinary(subtract);
