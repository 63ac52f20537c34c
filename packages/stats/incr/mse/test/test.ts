import incrmse from '@numlet/stats-incr-mse';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmse', incrmse, { statistic: 'mse' });
