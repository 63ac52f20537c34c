import incrsum from '@numlet/stats-incr-sum';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrsum', incrsum, { statistic: 'sum' });
