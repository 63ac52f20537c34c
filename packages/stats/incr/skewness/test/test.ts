import incrskewness from '@numlet/stats-incr-skewness';
import { testShapeAccumulator } from '../../../../base/incr-moments/test/suite.ts';

testShapeAccumulator('skewness', incrskewness);
