import incrstdev from '@numlet/stats-incr-stdev';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrstdev', incrstdev, { statistic: 'stdev' });
