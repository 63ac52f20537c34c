import incrmmae from '@numlet/stats-incr-mmae';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmmae', incrmmae, { statistic: 'mae', moving: true });
