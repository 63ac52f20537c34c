import incrnansum from '@numlet/stats-incr-nansum';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnansum', incrnansum, { statistic: 'sum', skipsNaN: true });
