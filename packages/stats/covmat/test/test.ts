import covmat from '@numlet/stats-covmat';
import { testMatrix } from '../../../base/covariance/test/suite.ts';

testMatrix(covmat);
