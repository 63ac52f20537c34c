import incrnanmsum from '@numlet/stats-incr-nanmsum';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrnanmsum', incrnanmsum, { statistic: 'sum', moving: true, skipsNaN: true });
