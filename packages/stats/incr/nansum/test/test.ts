import incrnansum from '@numlet/stats-incr-nansum';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrnansum', incrnansum, { statistic: 'sum', skipsNaN: true });
