import add from '@numlet/math-ops-add';
import { benchBinary } from '../../../../base/binary/benchmark/suite.ts';

benchBinary(add);
