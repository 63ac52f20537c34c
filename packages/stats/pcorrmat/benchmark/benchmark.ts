import pcorrmat from '@numlet/stats-pcorrmat';
import { benchMatrix } from '../../../base/families/stats/covariance/benchmark/suite.ts';

benchMatrix(pcorrmat);
