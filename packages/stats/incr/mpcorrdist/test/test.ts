import incrmpcorrdist from '@numlet/stats-incr-mpcorrdist';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmpcorrdist', incrmpcorrdist, { statistic: 'pcorrdist', moving: true });
