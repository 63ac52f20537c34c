import increwvariance from '@numlet/stats-incr-ewvariance';
import { testWeighted } from '../../../../base/families/stats/incr-moments/test/suite.ts';

testWeighted('increwvariance', increwvariance);
