import incrmae from '@numlet/stats-incr-mae';
import { testAccumulator } from '../../../../base/incr/test/suite.ts';

testAccumulator('incrmae', incrmae, { statistic: 'mae' });
