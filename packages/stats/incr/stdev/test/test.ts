import incrstdev from '@numlet/stats-incr-stdev';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrstdev', incrstdev, { statistic: 'stdev' });
