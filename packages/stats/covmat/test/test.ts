import covmat from '@numlet/stats-covmat';
import { testMatrix } from '../../../base/families/stats/covariance/test/suite.ts';

testMatrix(covmat);
