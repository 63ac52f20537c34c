import incrsum from '@numlet/stats-incr-sum';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrsum', incrsum, { statistic: 'sum' });
