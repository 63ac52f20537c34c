import incrmcovariance from '@numlet/stats-incr-mcovariance';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmcovariance', incrmcovariance, { statistic: 'covariance', moving: true });
