import incrcovariance from '@numlet/stats-incr-covariance';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrcovariance', incrcovariance);
