import incrmean from '@numlet/stats-incr-mean';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmean', incrmean, { statistic: 'mean' });
