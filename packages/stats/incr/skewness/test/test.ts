import incrskewness from '@numlet/stats-incr-skewness';
import { testShapeAccumulator } from '../../../../base/families/stats/incr-moments/test/suite.ts';

testShapeAccumulator('skewness', incrskewness);
