import incrnanmean from '@numlet/stats-incr-nanmean';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanmean', incrnanmean, { statistic: 'mean', skipsNaN: true });
