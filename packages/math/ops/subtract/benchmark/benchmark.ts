import subtract from '@numlet/math-ops-subtract';
import { benchBinary } from '../../../../base/binary/benchmark/suite.ts';

benchBinary(subtract);
