import incrskewness from '@numlet/stats-incr-skewness';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrskewness', incrskewness);
