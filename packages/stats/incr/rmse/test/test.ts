import incrrmse from '@numlet/stats-incr-rmse';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrrmse', incrrmse, { statistic: 'rmse' });
