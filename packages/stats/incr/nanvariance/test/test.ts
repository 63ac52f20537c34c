import incrnanvariance from '@numlet/stats-incr-nanvariance';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanvariance', incrnanvariance, { statistic: 'variance', skipsNaN: true });
