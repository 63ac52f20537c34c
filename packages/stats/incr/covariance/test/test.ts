import incrcovariance from '@numlet/stats-incr-covariance';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrcovariance', incrcovariance, { statistic: 'covariance' });
