import incrmpcorr from '@numlet/stats-incr-mpcorr';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmpcorr', incrmpcorr, { statistic: 'pcorr', moving: true });
