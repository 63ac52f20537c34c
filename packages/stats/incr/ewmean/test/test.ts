import increwmean from '@numlet/stats-incr-ewmean';
import { testWeighted } from '../../../../base/families/stats/incr-moments/test/suite.ts';

testWeighted('increwmean', increwmean);
