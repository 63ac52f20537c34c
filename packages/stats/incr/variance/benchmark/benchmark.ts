import incrvariance from '@numlet/stats-incr-variance';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrvariance', incrvariance);
