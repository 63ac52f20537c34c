import incrcovariance from '@numlet/stats-incr-covariance';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrcovariance', incrcovariance);
