import incrvariance from '@numlet/stats-incr-variance';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrvariance', incrvariance, { statistic: 'variance' });
