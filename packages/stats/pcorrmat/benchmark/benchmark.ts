import pcorrmat from '@numlet/stats-pcorrmat';
import { benchMatrix } from '../../../base/covariance/benchmark/suite.ts';

benchMatrix(pcorrmat);
