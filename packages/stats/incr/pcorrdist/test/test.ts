import incrpcorrdist from '@numlet/stats-incr-pcorrdist';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrpcorrdist', incrpcorrdist, { statistic: 'pcorrdist' });
