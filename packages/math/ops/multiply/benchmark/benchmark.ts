import multiply from '@numlet/math-ops-multiply';
import { benchBinary } from '../../../../base/binary/benchmark/suite.ts';

benchBinary(multiply);
