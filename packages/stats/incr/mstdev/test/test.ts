import incrmstdev from '@numlet/stats-incr-mstdev';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmstdev', incrmstdev, { statistic: 'stdev', moving: true });
