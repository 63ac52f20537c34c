import covmat from '@numlet/stats-covmat';
import { benchMatrix } from '../../../base/covariance/benchmark/suite.ts';

benchMatrix(covmat);
