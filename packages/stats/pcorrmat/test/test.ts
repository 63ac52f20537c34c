import pcorrmat from '@numlet/stats-pcorrmat';
import { testMatrix } from '../../../base/covariance/test/suite.ts';

testMatrix(pcorrmat);
