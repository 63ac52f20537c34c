import incrnanmsum from '@numlet/stats-incr-nanmsum';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrnanmsum', incrnanmsum, { statistic: 'sum', moving: true, skipsNaN: true });
