import incrmax from '@numlet/stats-incr-max';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrmax', incrmax);
