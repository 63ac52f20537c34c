import pcorrmat from '@numlet/stats-pcorrmat';
import { testMatrix } from '../../../base/families/stats/covariance/test/suite.ts';

testMatrix(pcorrmat);
