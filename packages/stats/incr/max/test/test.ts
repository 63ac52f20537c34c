import incrmax from '@numlet/stats-incr-max';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmax', incrmax, { statistic: 'max' });
