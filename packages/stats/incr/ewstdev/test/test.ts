import increwstdev from '@numlet/stats-incr-ewstdev';
import { testWeighted } from '../../../../base/families/stats/incr-moments/test/suite.ts';

testWeighted('increwstdev', increwstdev);
