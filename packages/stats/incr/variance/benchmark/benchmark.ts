import incrvariance from '@numlet/stats-incr-variance';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrvariance', incrvariance);
