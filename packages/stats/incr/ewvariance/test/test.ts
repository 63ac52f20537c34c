import increwvariance from '@numlet/stats-incr-ewvariance';
import { testWeighted } from '../../../../base/incr-moments/test/suite.ts';

testWeighted('increwvariance', increwvariance);
