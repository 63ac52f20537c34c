import incrmse from '@numlet/stats-incr-mse';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmse', incrmse, { statistic: 'mse' });
