import incrnanvariance from '@numlet/stats-incr-nanvariance';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrnanvariance', incrnanvariance);
