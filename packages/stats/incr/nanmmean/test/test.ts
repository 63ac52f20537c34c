import incrnanmmean from '@numlet/stats-incr-nanmmean';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanmmean', incrnanmmean, { statistic: 'mean', moving: true, skipsNaN: true });
