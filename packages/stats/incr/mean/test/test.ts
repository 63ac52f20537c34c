import incrmean from '@numlet/stats-incr-mean';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmean', incrmean, { statistic: 'mean' });
