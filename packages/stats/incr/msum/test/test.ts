import incrmsum from '@numlet/stats-incr-msum';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmsum', incrmsum, { statistic: 'sum', moving: true });
