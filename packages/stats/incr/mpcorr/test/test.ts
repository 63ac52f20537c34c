import incrmpcorr from '@numlet/stats-incr-mpcorr';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmpcorr', incrmpcorr, { statistic: 'pcorr', moving: true });
