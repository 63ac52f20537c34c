import incrnanmpcorrdist from '@numlet/stats-incr-nanmpcorrdist';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanmpcorrdist', incrnanmpcorrdist, { statistic: 'pcorrdist', moving: true, skipsNaN: true });
