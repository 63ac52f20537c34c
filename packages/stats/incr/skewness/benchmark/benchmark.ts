import incrskewness from '@numlet/stats-incr-skewness';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrskewness', incrskewness);
