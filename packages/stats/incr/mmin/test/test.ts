import incrmmin from '@numlet/stats-incr-mmin';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmmin', incrmmin, { statistic: 'min', moving: true });
