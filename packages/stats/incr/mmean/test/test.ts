import incrmmean from '@numlet/stats-incr-mmean';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmmean', incrmmean, { statistic: 'mean', moving: true });
