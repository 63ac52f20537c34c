import incrpcorr from '@numlet/stats-incr-pcorr';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrpcorr', incrpcorr, { statistic: 'pcorr' });
