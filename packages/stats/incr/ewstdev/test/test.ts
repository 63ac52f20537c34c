import increwstdev from '@numlet/stats-incr-ewstdev';
import { testWeighted } from '../../../../base/incr-moments/test/suite.ts';

testWeighted('increwstdev', increwstdev);
