import incrmvariance from '@numlet/stats-incr-mvariance';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmvariance', incrmvariance, { statistic: 'variance', moving: true });
