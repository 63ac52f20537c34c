import incrmmax from '@numlet/stats-incr-mmax';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmmax', incrmmax, { statistic: 'max', moving: true });
