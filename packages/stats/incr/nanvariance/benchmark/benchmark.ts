import incrnanvariance from '@numlet/stats-incr-nanvariance';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrnanvariance', incrnanvariance);
