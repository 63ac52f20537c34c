import incrmin from '@numlet/stats-incr-min';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmin', incrmin, { statistic: 'min' });
