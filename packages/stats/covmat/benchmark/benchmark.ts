import covmat from '@numlet/stats-covmat';
import { benchMatrix } from '../../../base/families/stats/covariance/benchmark/suite.ts';

benchMatrix(covmat);
