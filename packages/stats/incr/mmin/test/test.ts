import incrmmin from '@numlet/stats-incr-mmin';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmmin', incrmmin, { statistic: 'min', moving: true });
