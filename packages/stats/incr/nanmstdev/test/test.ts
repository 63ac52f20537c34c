import incrnanmstdev from '@numlet/stats-incr-nanmstdev';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanmstdev', incrnanmstdev, { statistic: 'stdev', moving: true, skipsNaN: true });
