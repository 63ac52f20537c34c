import incrmstdev from '@numlet/stats-incr-mstdev';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmstdev', incrmstdev, { statistic: 'stdev', moving: true });
