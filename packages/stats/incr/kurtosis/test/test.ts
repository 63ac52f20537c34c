import incrkurtosis from '@numlet/stats-incr-kurtosis';
import { testShapeAccumulator } from '../../../../base/families/stats/incr-moments/test/suite.ts';

testShapeAccumulator('kurtosis', incrkurtosis);
