import incrmmax from '@numlet/stats-incr-mmax';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmmax', incrmmax, { statistic: 'max', moving: true });
