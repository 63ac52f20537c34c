import incrnanmpcorr from '@numlet/stats-incr-nanmpcorr';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanmpcorr', incrnanmpcorr, { statistic: 'pcorr', moving: true, skipsNaN: true });
