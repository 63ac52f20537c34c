import incrmae from '@numlet/stats-incr-mae';
import { testAccumulator } from '../../../../base/families/stats/incr/test/suite.ts';

testAccumulator('incrmae', incrmae, { statistic: 'mae' });
