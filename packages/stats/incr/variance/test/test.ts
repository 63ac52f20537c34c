import incrvariance from '@numlet/stats-incr-variance';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrvariance', incrvariance, { statistic: 'variance' });
