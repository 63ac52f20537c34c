import incrnanmpcorr from '@numlet/stats-incr-nanmpcorr';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrnanmpcorr', incrnanmpcorr, { statistic: 'pcorr', moving: true, skipsNaN: true });
