import divide from '@numlet/math-ops-divide';
import { benchBinary } from '../../../../base/binary/benchmark/suite.ts';

benchBinary(divide);
